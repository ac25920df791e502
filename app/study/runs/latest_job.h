#pragma once

#include "app/study/runs/jobs.h"

#include <QTimer>

namespace triangulum {

/// Works out what a view shows of a large table, away from the GUI thread. Of the work that is asked for while
/// some is under way, only the latest is done.
class LatestJob
{
public:
    /// A pass over fewer cells is too quick to need this.
    static constexpr double fewestCells = 4e6;

    enum class Pace {
        AtOnce,
        Sparing ///< While a run changes the ordering: it rests in between, and so leaves the cores to the solver.
    };

    LatestJob();

    /// Work that fails is dropped.
    void start(Jobs::Work work, Pace pace = Pace::AtOnce);

    /// Nothing more comes of the work that was asked for so far.
    void drop();

private:
    void proceed();

    Jobs::Work m_next;
    Pace m_pace = Pace::AtOnce;
    int m_drops = 0;
    QTimer m_rest;
    Jobs m_jobs{nullptr, 1};
};

} // namespace triangulum
