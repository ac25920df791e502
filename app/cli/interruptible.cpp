#include "app/cli/interruptible.h"

#include "app/cli/terminal.h"
#include "app/study/wording.h"
#include "app/table/language.h"
#include "app/table/text.h"

#include <atomic>
#include <csignal>
#include <future>

using namespace std::chrono_literals;

namespace triangulum {
namespace {

std::atomic<bool> isInterrupted = false;

extern "C" void noteInterrupt(int)
{
    isInterrupted = true;
}

} // namespace

void catchInterrupt()
{
    std::signal(SIGINT, noteInterrupt);
}

void runInterruptibly(const std::function<void(const std::stop_token&)>& work)
{
    // A signal handler may do no more than set a flag, so this thread watches it while another works.
    const std::stop_source stop;
    auto working = std::async(std::launch::async, [&, isEnglish = InEnglish::isActive()] {
        const InEnglish english(isEnglish);
        work(stop.get_token());
    });
    do {
        if (isInterrupted)
            stop.request_stop();
    } while (working.wait_for(10ms) == std::future_status::timeout);
    working.get();
}

bool wasInterrupted()
{
    return isInterrupted;
}

void solveInterruptibly(StudyTable& table, const RunPlan& plan)
{
    if (!table.constraints.empty())
        terminal::note(Text::tr("Constraints: %1.").arg(describe(table.constraints, *table.table)));
    std::optional<double> shownAt;
    const auto showProgress = [&](const Progress& progress) {
        if (std::abs(progress.seconds - shownAt.value_or(0)) < 0.09)
            return;
        shownAt = progress.seconds;
        terminal::showProgress(Text::tr("%1  iteration %2  linearity %3  gap %4")
                                   .arg(Text::seconds(progress.seconds),
                                        Text::number(static_cast<double>(progress.iterations)),
                                        wording::linearity(table.problem, progress.objective, 3),
                                        Text::percentAtMost(relativeGap(progress.objective, progress.upperBound))));
    };
    for (const RunPlan& each : plan.underConstraintsOf(table))
        runInterruptibly([&](const std::stop_token& stop) { each.carryOut(table, stop, showProgress); });
    if (shownAt)
        terminal::showProgress({});
}

} // namespace triangulum
