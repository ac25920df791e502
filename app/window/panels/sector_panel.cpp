#include "app/window/panels/sector_panel.h"

#include "app/study/analyses/rank_ranges.h"
#include "app/window/panels/range_delegate.h"
#include "app/window/widgets/messages.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QShortcut>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace triangulum {

SectorPanel::SectorPanel(QWidget* parent)
    : QWidget(parent),
      m_search(new QLineEdit(this)),
      m_view(new QTreeView(this)),
      m_findRanges(new QToolButton),
      m_verdict(makePlainLabel(this))
{
    m_search->setObjectName("findSector");
    m_search->setPlaceholderText(tr("Find a sector"));
    m_search->setAccessibleName(tr("Find a sector"));
    m_search->setClearButtonEnabled(true);
    connect(new QShortcut(QKeySequence::Find, m_search), &QShortcut::activated, m_search,
            qOverload<>(&QWidget::setFocus));
    connect(m_search, &QLineEdit::textChanged, &m_filter, &QSortFilterProxyModel::setFilterFixedString);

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
    strip->addWidget(m_search);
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
    const auto* ranges = table.findings.get<RankRanges>();
    m_model.setRanges(ranges ? ranges->ranges : std::vector<RankRange>(), table.weights);
    m_view->setColumnHidden(SectorModel::RangeColumn, !ranges);
    m_verdict->setVisible(ranges != nullptr);
    if (ranges)
        m_verdict->setText(describe(*ranges));
    if (table.table != m_table) {
        m_table = table.table;
        fitColumns();
    }
}

void SectorPanel::clear()
{
    m_model.setContent({}, {});
    m_table.reset();
    m_search->clear();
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

    m_findRanges->setDefaultAction(action);
}

void SectorPanel::fitColumns()
{
    const Table* table = m_table.get();
    m_view->setColumnWidth(SectorModel::RangeColumn, static_cast<int>(9 + 2 * QString::number(table->size()).size()) *
                                                         fontMetrics().horizontalAdvance(u'0'));
    int widestCode = fontMetrics().horizontalAdvance(
        m_model.headerData(SectorModel::CodeColumn, Qt::Horizontal, Qt::DisplayRole).toString());
    for (const Sector& sector : table->sectors)
        widestCode = std::max(widestCode, fontMetrics().horizontalAdvance(sector.code));
    m_view->setColumnHidden(SectorModel::CodeColumn,
                            std::ranges::all_of(table->sectors, [](const Sector& s) { return s.code == s.name; }));
    m_view->setColumnWidth(SectorModel::RankColumn, m_view->header()->sectionSizeHint(SectorModel::RankColumn));
    m_view->setColumnWidth(SectorModel::CodeColumn,
                           std::min(widestCode, 14 * fontMetrics().horizontalAdvance(u'c')) + 12);
}

QSize SectorPanel::sizeHint() const
{
    return {std::min(fontMetrics().horizontalAdvance(u'0') * 50, screen()->availableSize().width() / 4), 300};
}

} // namespace triangulum
