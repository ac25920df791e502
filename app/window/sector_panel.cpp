#include "app/window/sector_panel.h"

#include "app/study/wording.h"
#include "app/window/messages.h"
#include "app/window/range_delegate.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QScreen>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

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
    if (std::exchange(m_ranges, std::move(ranges)) != m_ranges)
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
        return QVariantList{index.row() + 1, sector.code, sector.name}.at(index.column());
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

SectorPanel::SectorPanel(QWidget* parent)
    : QWidget(parent), m_view(new QTreeView(this)), m_findRanges(new QToolButton), m_verdict(makePlainLabel(this))
{
    auto* search = new QLineEdit(this);
    search->setPlaceholderText(tr("Find a sector"));
    search->setAccessibleName(tr("Find a sector"));
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, &m_filter, &QSortFilterProxyModel::setFilterFixedString);

    m_filter.setSourceModel(&m_model);
    m_filter.setFilterKeyColumn(-1);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_view->setAccessibleName(tr("Sectors, suppliers first"));
    m_view->setModel(&m_filter);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRootIsDecorated(false);
    m_view->setItemDelegate(new RoomyDelegate(this));
    m_view->setUniformRowHeights(true);
    m_view->setAlternatingRowColors(true);
    m_view->setItemDelegateForColumn(SectorModel::RangeColumn, new RangeDelegate(this));
    m_view->setDragDropMode(QAbstractItemView::DragDrop);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionResizeMode(SectorModel::NameColumn, QHeaderView::Stretch);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { emit sectorSelected(selectedSector()); });
    connect(&m_model, &SectorModel::moveRequested, this, &SectorPanel::moveRequested);
    m_verdict->setObjectName("rangeVerdict");
    m_verdict->setContentsMargins(4, 2, 4, 2);

    auto* strip = new QHBoxLayout;
    strip->addWidget(search);
    strip->addWidget(m_findRanges);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(strip);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_verdict);
}

void SectorPanel::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    m_model.setContent(table.table, ordering.order);
    m_model.setRanges(table.ranges ? table.ranges->ranges : std::vector<RankRange>(), table.weights);
    m_view->setColumnHidden(SectorModel::RangeColumn, !table.ranges);
    m_verdict->setVisible(table.ranges.has_value());
    if (table.ranges)
        m_verdict->setText(wording::ranges(*table.ranges));
    if (std::exchange(m_table, table.table) != m_table)
        fitColumns();
}

void SectorPanel::clear()
{
    m_model.setContent({}, {});
    m_table.reset();
}

int SectorPanel::selectedSector() const
{
    const QModelIndexList rows = m_view->selectionModel()->selectedRows();
    return rows.isEmpty() ? -1 : m_model.sectorAt(m_filter.mapToSource(rows.front()).row());
}

void SectorPanel::selectSector(int sector)
{
    m_view->clearSelection();
    for (int row = 0; row < m_model.rowCount(); ++row)
        if (m_model.sectorAt(row) == sector)
            m_view->setCurrentIndex(m_filter.mapFromSource(m_model.index(row, 0)));
}

void SectorPanel::addMenuActions(const QList<QAction*>& actions)
{
    m_view->addActions(actions);
}

void SectorPanel::setRangesAction(QAction* action)
{
    action->setIconText(tr("Rank Ranges"));
    action->setToolTip(tr("Find each sector’s earliest and latest rank over all optimal orderings"));
    m_findRanges->setDefaultAction(action);
}

void SectorPanel::fitColumns()
{
    const Table* table = m_table.get();
    m_view->setColumnWidth(SectorModel::RangeColumn, 16 * fontMetrics().horizontalAdvance(u'0'));
    int widestCode = fontMetrics().horizontalAdvance(
        m_model.headerData(SectorModel::CodeColumn, Qt::Horizontal, Qt::DisplayRole).toString());
    for (const Sector& sector : table->sectors)
        widestCode = std::max(widestCode, fontMetrics().horizontalAdvance(sector.code));
    m_view->setColumnHidden(SectorModel::CodeColumn,
                            std::ranges::all_of(table->sectors, [](const Sector& s) { return s.code == s.name; }));
    m_view->setColumnWidth(SectorModel::RankColumn, m_view->header()->sectionSizeHint(SectorModel::RankColumn));
    m_view->setColumnWidth(SectorModel::CodeColumn, std::min(widestCode, 14 * fontMetrics().averageCharWidth()) + 12);
}

QSize SectorPanel::sizeHint() const
{
    return {std::min(fontMetrics().horizontalAdvance(u'0') * 50, screen()->availableSize().width() / 4), 300};
}

} // namespace triangulum
