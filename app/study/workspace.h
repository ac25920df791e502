#pragma once

#include "app/study/analyses/analysis_queue.h"
#include "app/study/runs/run_queue.h"
#include "app/study/storage/study_file.h"

#include <QObject>

#include <vector>

namespace triangulum {

/// A study with all that acts on it. The window and the command line do their work through one of these.
class Workspace : public QObject
{
    Q_OBJECT

public:
    /// By default, as many runs go on at once as there are cores.
    explicit Workspace(int mostRunsAtOnce = 0);

    Study study;
    Editor editor{study};
    Selection selection{study};
    RunQueue runs;
    AnalysisQueue analyses{study, editor, selection, jobs};
    Jobs jobs; ///< For all but the runs. It comes last, so that its work has ended before its users go.

    /// Adds its tables. Its selection is taken too, if they are the first.
    std::vector<TableId> add(const SavedStudy& saved);
    /// With the selection written into the view.
    SavedStudy snapshot(StudyView view) const;

    /// Under the table's constraints. Returns the ordering of the first run that keeps them.
    /// Throws UserError or NotEnoughMemory.
    OrderingId triangulate(TableId table, const RunPlan& plan);

    /// Each of the tables after its own steps, under its weighting. It reads copies, so any thread may call what it
    /// returns, which throws UserError.
    using Preparation = std::function<std::vector<StudyTable>(const JobControl&)>;
    Preparation preparation(const std::vector<TableId>& tables, std::vector<std::vector<Step>> steps) const;

    std::vector<TablePtr> tablesOf(const std::vector<TableId>& ids) const;

    /// Adds that ordering to each of the other tables. Throws UserError if one shares no sectors with it.
    void applyOrdering(OrderingId id, std::vector<TableId> tables);

    bool isBusy() const { return runs.isBusy() || jobs.isBusy(); }
    /// Runs and analyses keep what they have found.
    void stop();

signals:
    void busyChanged();
};

} // namespace triangulum
