#include "app/cli/waiting.h"

#include "app/base/text.h"
#include "app/cli/console.h"
#include "app/cli/terminal.h"
#include "app/study/document/wording.h"

#include <QEventLoop>
#include <QTimer>

#include <stdexcept>

namespace triangulum {
namespace {

QString progressOf(const StudyTable& table, const Result& soFar)
{
    return Text::tr("%1  iteration %2  linearity %3  gap %4")
        .arg(Text::seconds(soFar.seconds), Text::number(static_cast<double>(soFar.iterations)),
             wording::linearity(table.problem, soFar.objective, 3),
             Text::percentAtMost(relativeGap(soFar.objective, soFar.upperBound)));
}

} // namespace

void waitFor(Workspace& workspace)
{
    QEventLoop loop;
    QString failure;
    const auto fail = [&](const QString& cause) {
        failure = cause;
        workspace.stop();
    };
    QObject::connect(&workspace.study, &Study::runFailed, &loop, fail);
    QObject::connect(&workspace.analyses, &AnalysisQueue::failed, &loop, fail);

    bool hasShownProgress = false;
    QObject::connect(&workspace.study, &Study::orderingChanged, &loop, [&](OrderingId id) {
        const std::optional<RunRecord>& run = workspace.study.ordering(id)->run;
        if (run && run->isLive() && run->result.seconds > 0.09) {
            terminal::showProgress(progressOf(*workspace.study.tableOf(id), run->result));
            hasShownProgress = true;
        }
    });

    // A signal handler may do no more than set a flag, so a timer wakes the loop to look at it.
    QTimer alarm;
    alarm.start(10);
    while (workspace.isBusy()) {
        if (console::wasInterrupted())
            workspace.stop();
        loop.processEvents(QEventLoop::WaitForMoreEvents);
    }

    if (hasShownProgress)
        terminal::showProgress({});
    if (!failure.isEmpty())
        throw std::runtime_error(failure.toStdString());
}

} // namespace triangulum
