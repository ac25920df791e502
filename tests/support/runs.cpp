#include "tests/support/runs.h"

#include "app/study/workspace.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace triangulum::testing {

void carryOut(const RunPlan& plan, StudyTable& table)
{
    Workspace workspace(1);
    workspace.runs.start(workspace.study.addTable(table), plan);
    while (workspace.isBusy())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    table.orderings = workspace.study.tables().front().orderings;
}

} // namespace triangulum::testing
