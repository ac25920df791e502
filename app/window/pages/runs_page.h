#pragma once

#include "app/window/pages/page.h"

#include <QStandardItemModel>

class QLabel;
class QTreeView;

namespace triangulum {

/// The runs on a table side by side, and the details of the current one.
class RunsPage : public Page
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

    explicit RunsPage(Workspace& workspace);

    bool appliesTo(const StudyTable& table) const override { return table.hasRuns(); }
    void refresh() override;
    const char* copy() override { return "runs"; }

private:
    void showDetails(const NamedOrdering& ordering);

    Selection& m_selection;
    QStandardItemModel m_runs;
    QStandardItemModel m_phases;
    QTreeView* m_runList;
    QTreeView* m_phaseList;
    QLabel* m_statistics;
    std::pair<OrderingId, RunState> m_detailed{};
    bool m_isFilling = false;
};

} // namespace triangulum
