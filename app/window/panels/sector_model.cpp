#include "app/window/panels/sector_model.h"

#include "app/table/labels.h"
#include "app/window/panels/range_delegate.h"
#include "app/window/widgets/messages.h"

#include <QMimeData>

namespace triangulum {

void SectorModel::setContent(TablePtr table, std::shared_ptr<const Ordering> order)
{
    if (table != m_table) {
        beginResetModel();
        m_ranges.clear();
        m_table = std::move(table);
        m_order = std::move(order);
        endResetModel();
    } else if (order != m_order) {
        // The selection stays with its sector.
        emit layoutAboutToBeChanged();
        const std::vector<int> ranks = ranksOf(*order);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& old : before)
            after << index(ranks[sectorAt(old.row())], old.column());
        changePersistentIndexList(before, after);
        m_order = std::move(order);
        emit layoutChanged();
    }
}

void SectorModel::setRanges(std::vector<RankRange> ranges, std::shared_ptr<const Matrix> weights)
{
    m_weights = std::move(weights);
    if (ranges == m_ranges)
        return;
    m_ranges = std::move(ranges);
    emit dataChanged(index(0, RangeColumn), index(rowCount() - 1, RangeColumn));
}

QVariant SectorModel::rangeData(int sector, int role) const
{
    if (m_ranges.empty())
        return {};
    const auto [earliest, latest] = m_ranges[sector];
    const double size = m_table->size();
    if (role == RangeDelegate::barRole)
        return QLineF(earliest / size, 0, (latest + 1) / size, 0);
    if (role == RangeDelegate::isIdleRole)
        return hasNoFlows(*m_weights, sector);
    if (role == Qt::DisplayRole && hasNoFlows(*m_weights, sector))
        return tr("any");
    if (role == Qt::DisplayRole)
        return earliest == latest ? QString::number(latest + 1)
                                  : QStringLiteral("%1–%2").arg(earliest + 1).arg(latest + 1);
    if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
        return {};
    if (hasNoFlows(*m_weights, sector))
        return tr("It has no flows, and may stand anywhere.");
    return earliest == latest ? tr("Rank %1 in every optimal ordering found").arg(earliest + 1)
                              : tr("From rank %1 to rank %2").arg(earliest + 1).arg(latest + 1);
}

Qt::ItemFlags SectorModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled);
}

QStringList SectorModel::mimeTypes() const
{
    return {QStringLiteral("application/x-triangulum-sector")};
}

QMimeData* SectorModel::mimeData(const QModelIndexList& indexes) const
{
    auto* data = new QMimeData;
    data->setData(mimeTypes().front(), QByteArray::number(sectorAt(indexes.front().row())));
    return data;
}

bool SectorModel::dropMimeData(const QMimeData* data, Qt::DropAction, int row, int, const QModelIndex&)
{
    const int sector = data->data(mimeTypes().front()).toInt();
    const int gap = row < 0 ? rowCount() : row;
    if (sector >= 0 && sector < rowCount())
        emit moveRequested(sector, gap > ranksOf(*m_order)[sector] ? gap - 1 : gap);
    // The study makes the move; the view must not make it again.
    return false;
}

int SectorModel::rowCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? m_table->size() : 0;
}

int SectorModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SectorModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (index.column() == RangeColumn)
        return rangeData(sectorAt(index.row()), role);
    const Sector& sector = m_table->sectors[sectorAt(index.row())];
    if (role == Qt::DisplayRole)
        return QVariantList{index.row() + 1, sector.code, regionFirst(sector)}.at(index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(sector.label());
    if (role == Qt::TextAlignmentRole && index.column() == RankColumn)
        return QVariant::fromValue(Qt::AlignHCenter | Qt::AlignVCenter);
    return {};
}

QVariant SectorModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Rank"), tr("Code"), tr("Sector"), tr("Range")}.value(section);
}

} // namespace triangulum
