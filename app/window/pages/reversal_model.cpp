#include "app/window/pages/reversal_model.h"

#include "app/base/text.h"
#include "app/window/widgets/messages.h"

using namespace Qt::StringLiterals;

namespace triangulum {

void ReversalModel::setContent(const Comparison& comparison, std::vector<Reversal> reversals)
{
    beginResetModel();
    m_comparison = comparison;
    m_sectors = comparison.commonSectors();
    m_reversals = std::move(reversals);
    endResetModel();
}

QString ReversalModel::textOf(const Reversal& reversal, int column) const
{
    if (column == TablesColumn)
        return tr("%1 → %2").arg(m_comparison->items[reversal.from].title, m_comparison->items[reversal.to].title);
    if (column == EarlierColumn || column == LaterColumn)
        return m_sectors[column == EarlierColumn ? reversal.earlier : reversal.later].label();
    const PairFlows flows =
        flowsBehind(*m_comparison, reversal, column == FirstFlowsColumn ? reversal.from : reversal.to);
    return u"%1 / %2"_s.arg(Text::number(flows.forward, 5), Text::number(flows.back, 5));
}

QVariant ReversalModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::DisplayRole)
        return textOf(m_reversals[index.row()], index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(textOf(m_reversals[index.row()], index.column()));
    return role == Qt::TextAlignmentRole && index.column() >= FirstFlowsColumn ? QVariant(int{Qt::AlignCenter})
                                                                               : QVariant();
}

QVariant ReversalModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Tables"), tr("A, which was upstream"), tr("B, which has passed it"),
                       tr("Before: A to B / B to A"), tr("After: A to B / B to A")}
        .value(section);
}

} // namespace triangulum
