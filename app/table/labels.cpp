#include "app/table/labels.h"

#include "app/table/regions.h"

namespace triangulum {

QString foldLabel(const QString& label)
{
    QString folded;
    bool isInNumber = false;
    qsizetype numberStart = 0;
    for (const QChar c : label.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (c.isDigit()) {
            if (!isInNumber) {
                // A mark between two numbers stays, so that 2.1 is not 21.
                if (!folded.isEmpty() && folded.back().isDigit())
                    folded += u'.';
                numberStart = folded.size();
            } else if (QStringView(folded).mid(numberStart) == u"0") {
                folded.chop(1);
            }
            folded += c;
        } else if (c.isLetter() || c.isSurrogate()) {
            folded += c;
        }
        isInNumber = c.isDigit();
    }
    return folded.isEmpty() ? label.trimmed() : folded;
}

QString regionFirst(const Sector& sector)
{
    return sector.region.isEmpty() || sector.code == sector.name
               ? sector.title()
               : sector.region + QStringLiteral(": ") + withoutRegion(sector).name;
}

} // namespace triangulum
