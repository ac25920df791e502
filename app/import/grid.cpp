#include "app/import/grid.h"

#include "app/import/limits.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <algorithm>

namespace triangulum {
namespace {

/// A number keeps its spelling only if it is short enough to be a code, whose zeros matter.
constexpr std::size_t longestCode = 10;
constexpr std::size_t longestText = 32'767;

} // namespace

void Grid::append(int row, int column, CellKind kind, double value, std::string_view spelling)
{
    if (row >= limits::rows || column >= limits::columns)
        throw UserError(Text::tr("Cell %1 lies past the limit of %2 rows and %3 columns.")
                            .arg(cellName(row, column), Text::number(limits::rows), Text::number(limits::columns)));
    if (row < rowCount() - 1 || column < width(row))
        throw UserError(Text::tr("The file is damaged: cell %1 is out of order.").arg(cellName(row, column)));
    if (cellCount() + column - width(row) >= limits::cells)
        throw UserError(
            Text::tr("The file has more than %1 cells, which is the limit.").arg(Text::number(limits::cells)));

    if (row >= rowCount())
        m_rowStarts.resize(row + 2, m_rowStarts.back());
    while (width(row) < column)
        push(CellKind::Empty, 0, {});
    const bool isSpellingKept = kind != CellKind::Number || spelling.size() <= longestCode;
    push(kind, value, isSpellingKept ? spelling.substr(0, longestText) : std::string_view());
    m_columnCount = std::max(m_columnCount, column + 1);
}

void Grid::push(CellKind kind, double value, std::string_view spelling)
{
    if (m_rowStarts.back()++ % pageCells == 0) {
        if (!m_pages.empty())
            m_pages.back().text.shrink_to_fit();
        m_pages.emplace_back();
    }
    Page& page = m_pages.back();
    page.text += spelling;
    page.values.push_back(value);
    page.textEnds.push_back(static_cast<std::uint32_t>(page.text.size()));
    page.kinds.push_back(kind);
}

QString Grid::text(int row, int column) const
{
    if (kind(row, column) == CellKind::Empty)
        return {};
    const auto [page, index] = at(row, column);
    const std::uint32_t start = index == 0 ? 0 : page.textEnds[index - 1];
    if (start == page.textEnds[index])
        return Text::exact(page.values[index]);
    return QString::fromUtf8(page.text.data() + start, page.textEnds[index] - start);
}

} // namespace triangulum
