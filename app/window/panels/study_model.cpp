#include "app/window/panels/study_model.h"

#include "app/study/document/wording.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/messages.h"

#include <QFileInfo>
#include <QFont>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// With its file, unless the name says that already.
QString titleOf(const StudyTable& table)
{
    const QFileInfo file(table.table->provenance.file);
    const bool needsFile = !file.fileName().isEmpty() && !file.filePath().startsWith(u':') &&
                           !table.name().contains(file.completeBaseName());
    return needsFile ? u"%1 · %2"_s.arg(table.name(), file.completeBaseName()) : table.name();
}

QVariant tableData(const StudyTable& table, int role)
{
    QFont bold;
    bold.setBold(true);
    switch (role) {
    case Qt::DisplayRole:
        return titleOf(table);
    case Qt::ToolTipRole:
        return plainToolTip(table.name() + u'\n' + table.table->provenance.file);
    case Qt::FontRole:
        return bold;
    default:
        return {};
    }
}

QIcon iconOf(const StudyTable& table, const NamedOrdering& ordering)
{
    // An icon reads its file when it is made, and the list asks at every repaint.
    static const QIcon running = iconNamed("running");
    static const QIcon proven = iconNamed("proven");
    static const QIcon other = iconNamed("ordering");
    if (ordering.run && ordering.run->isLive())
        return running;
    return table.isOptimal(ordering.objective) ? proven : other;
}

} // namespace

StudyModel::StudyModel(const Study& study, Selection& selection) : m_study(study), m_selection(selection)
{
    connect(&selection, &Selection::currentChanged, this, &StudyModel::announceTicks);
    connect(&selection, &Selection::ticksChanged, this, &StudyModel::announceTicks);
    connect(&study, &Study::aboutToRestructure, this, &StudyModel::beginResetModel);
    connect(&study, &Study::restructured, this, &StudyModel::endResetModel);
    connect(&study, &Study::orderingChanged, this, [this](OrderingId id) {
        // One run's proof changes what is known about all the orderings of its table.
        const QModelIndex table = indexOf(id).parent();
        emit dataChanged(index(0, 0, table), index(rowCount(table) - 1, ColumnCount - 1, table));
        emit dataChanged(table, table.siblingAtColumn(LinearityColumn));
    });
}

bool StudyModel::isTable(const QModelIndex& index)
{
    // An ordering's index holds the row of its table plus one; a table's holds zero.
    return index.internalId() == 0;
}

const StudyTable& StudyModel::tableAt(const QModelIndex& index) const
{
    return m_study.tables()[isTable(index) ? index.row() : index.internalId() - 1];
}

OrderingId StudyModel::orderingAt(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    return isTable(index) ? tableAt(index).result().id : tableAt(index).orderings[index.row()].id;
}

QModelIndex StudyModel::indexOf(OrderingId id) const
{
    const StudyTable* table = m_study.tableOf(id);
    if (!table)
        return {};
    return index(static_cast<int>(m_study.ordering(id) - table->orderings.data()), 0,
                 index(static_cast<int>(table - m_study.tables().data()), 0));
}

void StudyModel::showTicks(bool areShown)
{
    if (std::exchange(m_showsTicks, areShown) != areShown)
        announceTicks();
}

void StudyModel::announceTicks()
{
    for (int row = 0; row < rowCount(); ++row) {
        const QModelIndex table = index(row, 0);
        emit dataChanged(table, table);
        emit dataChanged(index(0, 0, table), index(rowCount(table) - 1, 0, table));
    }
}

Qt::ItemFlags StudyModel::flags(const QModelIndex& index) const
{
    const bool hasBox = m_showsTicks && index.isValid() && index.column() == NameColumn;
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemIsUserCheckable, hasBox);
}

bool StudyModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    std::vector<OrderingId> ids = m_selection.ticked();
    std::erase_if(ids, [&](OrderingId id) {
        return isTable(index) ? m_study.tableOf(id) == &tableAt(index) : id == orderingAt(index);
    });
    if (value.toInt() == Qt::Checked)
        ids.push_back(orderingAt(index));
    m_selection.setTicked(ids);
    return true;
}

QModelIndex StudyModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex StudyModel::parent(const QModelIndex& index) const
{
    return !index.isValid() || isTable(index) ? QModelIndex()
                                              : createIndex(static_cast<int>(index.internalId()) - 1, 0, quintptr{0});
}

int StudyModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return static_cast<int>(m_study.tables().size());
    return isTable(parent) && parent.column() == 0 ? static_cast<int>(tableAt(parent).orderings.size()) : 0;
}

int StudyModel::columnCount(const QModelIndex&) const
{
    return ColumnCount;
}

QVariant StudyModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const StudyTable& table = tableAt(index);
    const bool isName = index.column() == NameColumn;
    if (isTable(index) && isName && role == Qt::CheckStateRole && m_showsTicks)
        return std::ranges::count(m_selection.tickedTables(), table.id) > 0 ? Qt::Checked : Qt::Unchecked;
    if (isTable(index) && isName)
        return tableData(table, role);

    const NamedOrdering& ordering = isTable(index) ? table.result() : table.orderings[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return isName ? ordering.name : wording::linearity(table.problem, ordering.objective);
    case Qt::CheckStateRole:
        if (!isName || !m_showsTicks)
            return {};
        return std::ranges::count(m_selection.ticked(), ordering.id) > 0 ? Qt::Checked : Qt::Unchecked;
    case Qt::DecorationRole:
        return isName || (isTable(index) && table.hasRuns()) ? iconOf(table, ordering) : QVariant();
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((isName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ToolTipRole:
        return plainToolTip(ordering.name + u'\n' + wording::headline(table, ordering));
    default:
        return {};
    }
}

QVariant StudyModel::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return section == NameColumn ? tr("Ordering") : tr("Linearity");
}

} // namespace triangulum
