#include "app/import/formats/other_formats.h"

#include "app/base/text.h"

#include <QRegularExpression>

#include <array>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Signature {
    QRegularExpression start; ///< Over the bytes as Latin-1.
    QString name;
    QString command; ///< Saves the table as CSV. Empty for an archive.
};

QRegularExpression startingWith(const QString& pattern)
{
    return QRegularExpression(u"\\A(?:"_s + pattern + u')', QRegularExpression::DotMatchesEverythingOption);
}

const auto& signatures()
{
    static const std::array all{
        // Big-endian, native or as text, with the version of the format.
        Signature{startingWith(uR"(X\n\x00{3}[\x02\x03]|B\n[\x02\x03]\x00{3}|A\r?\n[23]\r?\n(\d{6}\r?\n){2})"_s),
                  u"R"_s, uR"(write.csv(readRDS("table.rds"), "table.csv"))"_s},
        Signature{startingWith(uR"(RD[XAB][23]\r?\n)"_s), u"R"_s,
                  uR"(for (x in load("table.RData")) try(write.csv(get(x), paste0(x, ".csv"))))"_s},
        // Before Stata 13: the version, the byte order, and two fixed bytes.
        Signature{startingWith(uR"(<stata_dta>|[\x66-\x73][\x00-\x02]\x01\x00)"_s), u"Stata"_s,
                  uR"(export delimited using "table.csv")"_s},
        // Level 4 has no mark: a type, two sizes, a flag for complex numbers, the length of a name, and the name.
        Signature{
            startingWith(
                uR"(MATLAB \d\.\d MAT-file|[\x00-\x34]\x00{3}.{8}[\x00\x01]\x00{3}[\x02-\x40]\x00{3}[A-Za-z]\w*\x00)"_s),
            u"MATLAB"_s, uR"(load("table.mat"); writematrix(NAME, "table.csv"))"_s},
        Signature{startingWith(uR"(.{17}\x7b\x07GAMSGDX)"_s), u"GAMS"_s,
                  u"gdxdump table.gdx symb=NAME format=csv output=table.csv"_s},
        Signature{startingWith(uR"(7z\xbc\xaf\x27\x1c)"_s), u"7z"_s, {}},
        Signature{startingWith(uR"(Rar!\x1a\x07)"_s), u"RAR"_s, {}},
        Signature{startingWith(uR"(\x28\xb5\x2f\xfd)"_s), u"Zstandard"_s, {}}};
    return all;
}

} // namespace

void refuseOtherFormats(const QByteArray& bytes)
{
    const QString head = QString::fromLatin1(bytes.left(100));
    for (const auto& [start, name, command] : signatures()) {
        if (!start.match(head).hasMatch())
            continue;
        if (command.isEmpty())
            throw UserError(Text::tr("The file is packed with %1. Unpack it, and open the table inside.").arg(name));
        throw UserError(
            Text::tr("This is a data file of %1, which Triangulum does not read. In %1, save the table as CSV: %2")
                .arg(name, command));
    }
}

} // namespace triangulum
