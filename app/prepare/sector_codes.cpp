#include "app/prepare/sector_codes.h"

#include "app/table/labels.h"

#include <QHash>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What the pattern finds in four codes of five, if anything.
QString sharedStart(const QStringList& codes, const QRegularExpression& pattern)
{
    QHash<QString, qsizetype> counts;
    for (const QString& code : codes) {
        QString start = pattern.match(code).captured();
        if (5 * ++counts[start] >= 4 * codes.size())
            return start;
    }
    return {};
}

} // namespace

QStringList codesOf(const std::vector<Sector>& sectors)
{
    QStringList codes;
    for (const Sector& sector : sectors)
        codes << sector.code.simplified();
    return codes;
}

QStringList withoutSharedWord(QStringList codes)
{
    static const QRegularExpression word(uR"(^(?:\p{L}+(?:_?[Rr]?\d{1,4}(?=_[A-Z]))?[_/:. -]+|CPA)(?=\w))"_s);
    // A word may follow another, as in DOM_CPA_A01.
    for (QString start = sharedStart(codes, word); !start.isEmpty(); start = sharedStart(codes, word)) {
        for (QString& code : codes) {
            if (code.startsWith(start) && code != start)
                code.remove(0, start.size());
        }
    }
    return codes;
}

QStringList withoutSharedLetters(QStringList codes)
{
    static const QRegularExpression letters(uR"(^[A-Za-z]+(?=\d))"_s);
    const QString start = sharedStart(codes, letters);
    if (!start.isEmpty())
        codes.replaceInStrings(QRegularExpression(uR"((?<![A-Za-z\d])%1(?=\d))"_s.arg(start)), QString());
    return codes;
}

bool areRunningNumbers(const QStringList& codes)
{
    static const QRegularExpression number(uR"(^\d+)"_s);
    QSet<int> numbers;
    for (const QString& code : codes)
        numbers << number.match(code).captured().toInt();
    int run = 0;
    while (numbers.contains(run + 1))
        ++run;
    return 2 * run > codes.size();
}

QString DistinctCodes::take(const QString& code)
{
    QString distinct = code;
    for (int count = 2; m_taken.contains(foldLabel(distinct)); ++count)
        distinct = u"%1 (%2)"_s.arg(code, QString::number(count));
    m_taken << foldLabel(distinct);
    return distinct;
}

} // namespace triangulum
