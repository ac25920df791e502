#include "app/import/cell_range.h"

#include <QRegularExpression>

#include <algorithm>

namespace triangulum {

QString columnName(int column)
{
    QString name;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        name.prepend(QChar(u'A' + (rest - 1) % 26));
    return name;
}

QString cellName(int row, int column)
{
    return columnName(column) + QString::number(row + 1);
}

std::optional<CellRange> CellRange::parse(QStringView text)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(^\$?([A-Z]{1,3})\$?([1-9][0-9]{0,7})(?::\$?([A-Z]{1,3})\$?([1-9][0-9]{0,7}))?$)"));
    const QRegularExpressionMatch match = pattern.match(text.trimmed().toString().toUpper());
    if (!match.hasMatch())
        return std::nullopt;

    const auto column = [&](int group) {
        int number = 0;
        for (const QChar letter : match.capturedView(group))
            number = 26 * number + letter.unicode() - u'A' + 1;
        return number - 1;
    };
    const auto row = [&](int group) { return match.capturedView(group).toInt() - 1; };
    const int last = match.hasCaptured(3) ? 3 : 1;
    return CellRange{std::min(row(2), row(last + 1)), std::min(column(1), column(last)),
                     std::max(row(2), row(last + 1)), std::max(column(1), column(last))};
}

QString CellRange::toString() const
{
    return cellName(top, left) + u':' + cellName(bottom, right);
}

bool CellRange::overlaps(const CellRange& other) const
{
    return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
}

} // namespace triangulum
