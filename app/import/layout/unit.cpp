#include "app/import/layout/unit.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {

QString unitIn(const QString& title)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression clauses(
        uR"([()\[\]（）;:：|\n]|,\s|\s[-–—/]\s|(?<=\p{L}{2})(?<!\bmill|\bmio|\bmrd|\bmln|\brs|\brp|\bтыс|\bмлн|\bмлрд)\.\s|\.$)"_s,
        anyCase);
    static const QRegularExpression prepositions(uR"((?:^|\s)(?:in|en|em|at|a|à|zu|units?)\s)"_s, anyCase);
    static const QRegularExpression magnitude(
        uR"(\b([mb]illi?[oó]n(s|es|en|i)?|milhões|milliard\w*|thousands?|miles de|milliers|tausend|mio|mrd|mln|mill\.|lakhs?|crores?|jutaan|juta|miliar|ribuan|ribu|тыс\.?|млн\.?|млрд\.?)(?!\w))"
        uR"(|\p{Sc}\s?(m|bn|'000)(?!\w)|\b1(0?,? ?000)+ ?(\p{Sc}|\p{L}{1,2}\$|yuan|euro?|usd)|[百千万萬億亿](円|元)|(백만|억) ?원)"_s,
        anyCase);
    static const QRegularExpression amountOrRatio(uR"([2-9]|[0-9]\.[0-9]|/)"_s);
    constexpr qsizetype longestUnit = 32;

    // A whole phrase is taken or none, so that "ten" is never lost before "thousand".
    for (const QString& clause : title.split(clauses))
        for (const QString& phrase : clause.simplified().split(prepositions))
            if (phrase.size() <= longestUnit && phrase.contains(magnitude) && !phrase.contains(amountOrRatio))
                return phrase;
    return {};
}

QString findUnit(const Grid& grid, const Block& block)
{
    constexpr int mostTitleRows = 15;
    constexpr int mostColumnsAfter = 40;
    const CellRange range = block.range();
    QStringList units;
    for (int row = range.top - 1; row >= std::max(0, range.top - mostTitleRows); --row) {
        const Census census = takeCensus({grid, Axis::Rows}, row, block.columns.sectors);
        if (census.isData() && census.numbers > 1 && row < block.columns.labels - 1)
            break;
        // The names of sectors are no titles.
        const int end = 2 * census.empties < block.size() ? range.left : range.right + mostColumnsAfter;
        // A second unit in one row is the first in another language.
        QString unit;
        for (int column = 0; column < std::min(end, grid.width(row)) && unit.isEmpty(); ++column)
            if (grid.kind(row, column) == CellKind::Text)
                unit = unitIn(grid.text(row, column));
        units << unit;
    }
    units.removeAll(QString());
    units.removeDuplicates();
    return units.size() == 1 ? units.front() : QString();
}

} // namespace triangulum
