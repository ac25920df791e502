#pragma once

#include "app/study/study_table.h"

#include <QStandardItemModel>
#include <QWidget>

class QLabel;
class QTreeView;

namespace triangulum {

/// The runs on a table side by side, and the details of the current one.
class RunsView : public QWidget
{
    Q_OBJECT

public:
    enum Column {
        MethodColumn,
        LinearityColumn,
        SeedsColumn,
        GapColumn,
        StatusColumn,
        IterationsColumn,
        TimeColumn,
        ColumnCount
    };

    explicit RunsView(QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& current);

signals:
    void orderingChosen(triangulum::OrderingId id);

private:
    void showDetails(const NamedOrdering& ordering);

    QStandardItemModel m_runs;
    QStandardItemModel m_phases;
    QTreeView* m_runList;
    QTreeView* m_phaseList;
    QLabel* m_statistics;
    std::pair<OrderingId, RunState> m_detailed{};
    bool m_isFilling = false;
};

} // namespace triangulum
