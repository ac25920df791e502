#include "app/window/pages/runs_page.h"

#include "app/base/text.h"
#include "app/study/document/run_group.h"
#include "app/study/document/wording.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/roomy_delegate.h"

#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QTreeView>
#include <QVBoxLayout>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int sortRole = Qt::UserRole;
constexpr int orderingRole = Qt::UserRole + 1;

struct Cell {
    QString text;
    QVariant key;
};

std::array<Cell, RunsPage::ColumnCount> cellsOf(const StudyTable& table, const RunGroup& group)
{
    const QString status = wording::status(group.leadingRun());
    if (group.best->run->state == RunState::Waiting)
        return {{{group.name, group.name}, {}, {}, {}, {status, status}}};
    const double gap = table.gap(group.best->objective);
    return {{{group.name, group.name},
             {wording::linearity(table.problem, group.best->objective, 4), group.best->objective},
             {group.startedCount > 1 ? wording::meanAndSpread(table.problem, group) : QString(), group.meanObjective},
             {wording::gap(table, group.best->objective), gap},
             {status, status},
             {Text::number(std::round(group.meanIterations)), group.meanIterations},
             {Text::seconds(group.meanSeconds), group.meanSeconds}}};
}

Qt::Alignment alignmentOf(int column)
{
    if (column == RunsPage::StatusColumn)
        return Qt::AlignHCenter;
    return column == RunsPage::MethodColumn ? Qt::AlignLeft : Qt::AlignRight;
}

QTreeView* makeList(QAbstractItemModel* model, const QString& name)
{
    auto* list = new QTreeView;
    list->setAccessibleName(name);
    list->setModel(model);
    list->setFrameShape(QFrame::NoFrame);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setAlternatingRowColors(true);
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list->setItemDelegate(new RoomyDelegate(list));
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    return list;
}

} // namespace

RunsPage::RunsPage(Workspace& workspace)
    : Page({"runs", tr("Runs"), tr("&Runs"), Layout::BesidePanels, 0.54}),
      m_selection(workspace.selection),
      m_statistics(makePlainLabel(this))
{
    m_runs.setHorizontalHeaderLabels(
        {tr("Method"), tr("Linearity"), tr("Mean ± spread"), tr("Gap"), tr("Status"), tr("Iterations"), tr("Time")});
    m_runs.setHeaderData(LinearityColumn, Qt::Horizontal, tr("With several seeds, the best of them."), Qt::ToolTipRole);
    m_runs.setHeaderData(SeedsColumn, Qt::Horizontal,
                         tr("The mean and standard deviation of the linearity over the seeds."), Qt::ToolTipRole);
    m_runs.setHeaderData(GapColumn, Qt::Horizontal, tr("Against the tightest bound that any run has found."),
                         Qt::ToolTipRole);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(&m_runs);
    sorted->setSortRole(sortRole);

    m_runList = makeList(sorted, tr("Runs"));
    m_runList->setObjectName("runs");
    m_runList->sortByColumn(-1, Qt::AscendingOrder);
    m_runList->setSortingEnabled(true);
    for (const int column : {MethodColumn, SeedsColumn, StatusColumn})
        m_runList->header()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    // Not the current row, which a list also sets when the focus merely passes to it.
    connect(m_runList->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!m_isFilling && !selected.isEmpty())
                    m_selection.setCurrent(OrderingId{selected.first().topLeft().data(orderingRole).toInt()});
            });

    m_phaseList = makeList(&m_phases, tr("Log of phases"));
    m_phaseList->setObjectName("phases");
    m_phaseList->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_statistics->setObjectName("statistics");
    m_statistics->setContentsMargins(10, 4, 10, 4);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_runList, 2);
    layout->addWidget(m_statistics);
    layout->addWidget(m_phaseList, 1);
}

void RunsPage::refresh()
{
    const StudyTable& table = *m_selection.table();
    const NamedOrdering& current = *m_selection.ordering();
    const QScopedValueRollback filling(m_isFilling, true);
    const std::vector<RunGroup> groups = runGroupsOf(table);
    m_runs.setRowCount(static_cast<int>(groups.size()));
    QModelIndex currentRow;
    for (int row = 0; row < m_runs.rowCount(); ++row) {
        const auto cells = cellsOf(table, groups[row]);
        for (int column = 0; column < ColumnCount; ++column) {
            const Qt::Alignment side = alignmentOf(column);
            m_runs.setHeaderData(column, Qt::Horizontal, QVariant::fromValue(side | Qt::AlignVCenter),
                                 Qt::TextAlignmentRole);
            m_runs.setItemData(m_runs.index(row, column),
                               {{Qt::DisplayRole, u" %1 "_s.arg(cells[column].text)},
                                {sortRole, cells[column].key},
                                {orderingRole, static_cast<int>(groups[row].best->id)},
                                {Qt::TextAlignmentRole, QVariant::fromValue(side | Qt::AlignVCenter)}});
        }
        if (current.run && current.run->group == groups[row].name)
            currentRow = m_runs.index(row, 0);
    }
    m_runList->setColumnHidden(
        SeedsColumn, std::ranges::all_of(groups, [](const RunGroup& group) { return group.runs.size() == 1; }));
    const QModelIndex shown = static_cast<QSortFilterProxyModel*>(m_runList->model())->mapFromSource(currentRow);
    if (!m_runList->selectionModel()->isSelected(shown))
        m_runList->setCurrentIndex(shown);
    showDetails(current);
}

void RunsPage::showDetails(const NamedOrdering& ordering)
{
    const RunRecord none;
    const RunRecord& run = ordering.run ? *ordering.run : none;
    if (std::exchange(m_detailed, {ordering.id, run.state}) == std::pair{ordering.id, run.state})
        return;

    QStringList figures;
    for (const QStringList& row : wording::statistics(run))
        figures << tr("%1: %2").arg(row[0], row[1]);
    m_statistics->setText(figures.join(u" · "_s));
    m_statistics->setVisible(!figures.isEmpty());

    QList<QStringList> phases = wording::phaseLog(run.result);
    m_phases.setRowCount(0);
    m_phases.setHorizontalHeaderLabels(phases.takeFirst());
    for (const QStringList& phase : phases) {
        QList<QStandardItem*> items;
        for (const QString& text : phase) {
            items << new QStandardItem(text);
            items.back()->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
        m_phases.appendRow(items);
    }
    m_phaseList->header()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_phaseList->setVisible(!phases.isEmpty());
}

} // namespace triangulum
