#include "app/window/panels/sector_panel.h"

#include "app/study/analyses/registry.h"
#include "app/study/document/wording.h"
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
      m_strip(new QHBoxLayout),
      m_pairs(makePlainLabel(this)),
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

    m_view->setModel(&m_filter);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRootIsDecorated(false);
    m_view->setItemDelegate(new RoomyDelegate(this));
    m_view->setUniformRowHeights(true);
    m_view->setAlternatingRowColors(true);
    for (const int column : {SectorModel::IntervalColumn, SectorModel::RangeColumn})
        m_view->setItemDelegateForColumn(column, new RangeDelegate(this));
    m_view->setDragDropMode(QAbstractItemView::DragDrop);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionResizeMode(SectorModel::NameColumn, QHeaderView::Stretch);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        m_model.markSector(selectedSector());
        showPairs();
        emit sectorSelected(selectedSector());
    });
    connect(&m_model, &SectorModel::moveRequested, this, &SectorPanel::moveRequested);
    m_verdict->setObjectName("rangeVerdict");
    m_verdict->setContentsMargins(4, 2, 4, 2);

    m_pairs->setObjectName("firmPairs");
    m_pairs->setContentsMargins(4, 2, 4, 2);

    m_strip->addWidget(m_search);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(m_strip);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_pairs);
    layout->addWidget(m_verdict);
}

void SectorPanel::setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention)
{
    const std::pair before{m_model.firmness() != nullptr, m_model.hasTies()};
    m_model.setContent(table, ordering, convention);
    m_view->setAccessibleName(convention.listTitle());
    const bool hasDraws = m_model.firmness() != nullptr;
    if (std::exchange(m_table, table.table) != table.table || before != std::pair{hasDraws, m_model.hasTies()})
        fitColumns();

    // The draws say more than the ties do, and the room is short.
    QStringList lines{findAnalysis(hasDraws ? "uncertainty" : "rank-ranges").summary(table), wording::setApart(table)};
    lines.removeAll(QString());
    m_verdict->setText(lines.join(u' '));
    m_verdict->setToolTip(hasDraws && table.findings.get<RankRanges>()
                              ? plainToolTip(findAnalysis("rank-ranges").summary(table))
                              : QString());
    m_verdict->setVisible(!lines.isEmpty());
    showPairs();
}

void SectorPanel::showPairs()
{
    const Firmness* firmness = m_model.firmness();
    const int sector = selectedSector();
    m_pairs->setVisible(firmness != nullptr);
    if (!firmness || sector < 0 || !firmness->isRanked(sector)) {
        m_pairs->setText(tr("Select a sector to see which others are firmly before and after it."));
        return;
    }
    const Ordering others = identityOrdering(firmness->size());
    const auto before = std::ranges::count_if(others, [&](int other) { return m_model.isFirmlyBefore(other, sector); });
    const auto after = std::ranges::count_if(others, [&](int other) { return m_model.isFirmlyBefore(sector, other); });
    m_pairs->setText(tr("Firmly before it: %1, in blue. Firmly after it: %2, in orange. Either way: %3.")
                         .arg(before)
                         .arg(after)
                         .arg(firmness->rankCount() - 1 - before - after));
}

void SectorPanel::clear()
{
    m_model.clear();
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

void SectorPanel::addButton(QAction* action, const QString& text)
{
    action->setIconText(text);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    m_strip->addWidget(button);
}

void SectorPanel::fitColumns()
{
    const Table* table = m_table.get();
    const bool hasDraws = m_model.firmness() != nullptr;
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const auto digits = static_cast<int>(QString::number(table->size()).size());
    m_view->setColumnHidden(SectorModel::MeanColumn, !hasDraws);
    m_view->setColumnHidden(SectorModel::IntervalColumn, !hasDraws);
    m_view->setColumnHidden(SectorModel::RangeColumn, !m_model.hasTies());
    for (const auto& [column, width] : {std::pair{SectorModel::MeanColumn, digits + 2},
                                        {SectorModel::IntervalColumn, 6 + 2 * digits},
                                        {SectorModel::RangeColumn, (hasDraws ? 2 : 9) + 2 * digits}})
        m_view->setColumnWidth(column, std::max(width * digit, m_view->header()->sectionSizeHint(column)));
    int widestCode = fontMetrics().horizontalAdvance(
        m_model.headerData(SectorModel::CodeColumn, Qt::Horizontal, Qt::DisplayRole).toString());
    for (const Sector& sector : table->sectors)
        widestCode = std::max(widestCode, fontMetrics().horizontalAdvance(sector.code));
    // Beside the draws, the names need the room more than the codes do.
    m_view->setColumnHidden(SectorModel::CodeColumn,
                            hasDraws ||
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
