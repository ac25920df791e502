#include "app/window/opening/grid_model.h"

#include "app/base/text.h"
#include "app/window/widgets/messages.h"

namespace triangulum {

void GridModel::setSheet(std::shared_ptr<const Workbook> workbook, int sheet)
{
    const Grid* grid =
        workbook && sheet >= 0 && sheet < std::ssize(workbook->sheets) ? &workbook->sheets[sheet] : nullptr;
    if (grid == m_grid)
        return;
    beginResetModel();
    m_workbook = std::move(workbook);
    m_grid = grid;
    m_rows.clear();
    m_columns.clear();
    endResetModel();
}

void GridModel::setRoles(const FoundTable& found)
{
    for (const auto& [parts, roles] : {std::tie(m_rows, found.roles[0]), std::tie(m_columns, found.roles[1])}) {
        parts.clear();
        for (const auto& [lines, part] : {std::pair{&roles.labels, Part::Labels},
                                          {&roles.totals, Part::Totals},
                                          {&roles.leftOut, Part::LeftOut},
                                          {&roles.flows, Part::Flows}})
            for (const int line : *lines)
                parts[line] = part;
    }
    if (rowCount() > 0 && columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1),
                         {Qt::BackgroundRole, Qt::ForegroundRole});
}

GridModel::Part GridModel::partAt(int row, int column) const
{
    const Part down = m_rows.value(row, Part::None);
    const Part along = m_columns.value(column, Part::None);
    if (down == Part::None || along == Part::None || (down == Part::Labels && along == Part::Labels))
        return Part::None;
    return std::max(down, along);
}

QColor GridModel::colourOf(Part part)
{
    constexpr std::array<QRgb, 5> colours{0xffffff, 0xd5e4f4, 0xfff0b3, 0xdcdcdc, 0xfbcfa8};
    return {colours[static_cast<std::size_t>(part)]};
}

int GridModel::rowCount(const QModelIndex& parent) const
{
    return m_grid && !parent.isValid() ? m_grid->rowCount() : 0;
}

int GridModel::columnCount(const QModelIndex& parent) const
{
    return m_grid && !parent.isValid() ? m_grid->columnCount() : 0;
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    const Part part = partAt(row, column);
    const bool isNumber = m_grid->kind(row, column) == CellKind::Number;
    switch (role) {
    case Qt::DisplayRole: {
        // Codes and years stay as they are spelt.
        const QString text = m_grid->text(row, column).simplified();
        return isNumber && part != Part::Labels && (part != Part::None || text.size() > 8)
                   ? Text::number(m_grid->value(row, column), 4)
                   : text;
    }
    case Qt::ToolTipRole:
        return m_grid->kind(row, column) == CellKind::Empty ? QString() : plainToolTip(m_grid->text(row, column));
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((isNumber && part != Part::Labels ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    case Qt::BackgroundRole:
        return part == Part::None ? QVariant() : colourOf(part);
    case Qt::ForegroundRole:
        return part == Part::None ? QVariant() : QColor(Qt::black);
    default:
        return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Horizontal ? columnName(section) : QString::number(section + 1);
}

} // namespace triangulum
