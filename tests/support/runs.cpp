#include "tests/support/runs.h"

#include "app/study/workspace.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

namespace triangulum::testing {

void carryOut(const RunPlan& plan, StudyTable& table)
{
    Workspace workspace(1);
    workspace.runs.start(workspace.study.addTable(table), plan);
    // On Windows, processEvents goes on waiting after it has delivered the last result.
    QTimer alarm;
    alarm.start(10);
    while (workspace.isBusy())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    table.orderings = workspace.study.tables().front().orderings;
}

} // namespace triangulum::testing
