#include "app/window/runs_view.h"

#include "app/study/batch.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/window/messages.h"
#include "app/window/roomy_delegate.h"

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

std::array<Cell, RunsView::ColumnCount> cellsOf(const StudyTable& table, const Batch& batch)
{
    const QString status = wording::status(batch.leadingRun());
    if (batch.best->run->state == RunState::Waiting)
        return {{{batch.name, batch.name}, {}, {}, {}, {status, status}}};
    const double gap = table.gap(batch.best->objective);
    return {{{batch.name, batch.name},
             {wording::linearity(table.problem, batch.best->objective, 4), batch.best->objective},
             {batch.startedCount > 1 ? wording::meanAndSpread(table.problem, batch) : QString(), batch.meanObjective},
             {wording::gap(table, batch.best->objective), gap},
             {status, status},
             {Text::number(std::round(batch.meanIterations)), batch.meanIterations},
             {Text::seconds(batch.meanSeconds), batch.meanSeconds}}};
}

Qt::Alignment alignmentOf(int column)
{
    if (column == RunsView::StatusColumn)
        return Qt::AlignHCenter;
    return column == RunsView::MethodColumn ? Qt::AlignLeft : Qt::AlignRight;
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

RunsView::RunsView(QWidget* parent) : QWidget(parent), m_statistics(makePlainLabel(this))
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
    connect(m_runList->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                if (!m_isFilling && index.isValid())
                    emit orderingChosen(OrderingId{index.data(orderingRole).toInt()});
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

void RunsView::setContent(const StudyTable& table, const NamedOrdering& current)
{
    const QScopedValueRollback filling(m_isFilling, true);
    const std::vector<Batch> batches = batchesOf(table);
    m_runs.setRowCount(static_cast<int>(batches.size()));
    QModelIndex currentRow;
    for (int row = 0; row < m_runs.rowCount(); ++row) {
        const auto cells = cellsOf(table, batches[row]);
        for (int column = 0; column < ColumnCount; ++column) {
            const Qt::Alignment side = alignmentOf(column);
            m_runs.setHeaderData(column, Qt::Horizontal, QVariant::fromValue(side | Qt::AlignVCenter),
                                 Qt::TextAlignmentRole);
            m_runs.setItemData(m_runs.index(row, column),
                               {{Qt::DisplayRole, u" %1 "_s.arg(cells[column].text)},
                                {sortRole, cells[column].key},
                                {orderingRole, static_cast<int>(batches[row].best->id)},
                                {Qt::TextAlignmentRole, QVariant::fromValue(side | Qt::AlignVCenter)}});
        }
        if (current.run && current.run->batch == batches[row].name)
            currentRow = m_runs.index(row, 0);
    }
    m_runList->setColumnHidden(SeedsColumn,
                               std::ranges::all_of(batches, [](const Batch& batch) { return batch.runs.size() == 1; }));
    const QModelIndex shown = static_cast<QSortFilterProxyModel*>(m_runList->model())->mapFromSource(currentRow);
    if (shown.row() != m_runList->currentIndex().row())
        m_runList->setCurrentIndex(shown);
    showDetails(current);
}

void RunsView::showDetails(const NamedOrdering& ordering)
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
