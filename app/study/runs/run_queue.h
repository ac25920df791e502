#pragma once

#include "app/study/document/study.h"
#include "app/study/runs/jobs.h"
#include "app/study/runs/run_plan.h"

#include <QTimer>

#include <mutex>

namespace triangulum {

/// Runs solvers on worker threads, several at a time, and writes their progress and results into the study.
/// A run whose ordering leaves the study is stopped.
class RunQueue : public QObject
{
    Q_OBJECT

public:
    /// By default, as many runs go on at once as there are cores.
    explicit RunQueue(Study& study, int mostAtOnce = 0);

    /// Returns the ordering of the first run.
    OrderingId start(TableId table, const RunPlan& plan);

    /// Each with one thread, so that their times compare, and those that end by themselves first.
    OrderingId startAll(TableId table, std::vector<RunPlan> plans);

    void stopAll() { m_jobs.stopAll(); }
    bool isBusy() const { return m_jobs.isBusy(); }

signals:
    void busyChanged(bool isBusy);

private:
    /// Reports wait here for a timer, so that the GUI sets the pace and not the solver.
    struct Mailbox {
        std::mutex mutex;
        std::vector<Progress> reports;
    };
    struct Live {
        Jobs::Id job{};
        std::shared_ptr<Mailbox> mailbox;
    };

    void launch(OrderingId id);
    void collect(OrderingId id);
    void retire(OrderingId id);

    Study& m_study;
    std::map<OrderingId, Live> m_live;
    QTimer m_timer;
    Jobs m_jobs;
};

} // namespace triangulum
