#include "app/cli/interruptible.h"

#include "app/cli/terminal.h"
#include "app/study/wording.h"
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

NamedOrdering solveOnce(const Problem& problem, const Method& method, const Settings& settings)
{
    RunRecord run{
        .method = &method, .settings = settings, .batch = Text::ofSolver(method.name), .state = RunState::Ended};
    double shownAt = 0;
    const auto onProgress = [&](const Progress& progress) {
        run.curve.add(progress);
        if (progress.seconds < shownAt + 0.09)
            return;
        shownAt = progress.seconds;
        terminal::showProgress(Text::tr("%1  iteration %2  linearity %3  gap %4")
                                   .arg(Text::seconds(progress.seconds),
                                        Text::number(static_cast<double>(progress.iterations)),
                                        wording::linearity(problem, progress.objective, 3),
                                        Text::percentAtMost(relativeGap(progress.objective, progress.upperBound))));
    };

    runInterruptibly(
        [&](const std::stop_token& stop) { run.result = solve(method, problem, settings, stop, onProgress); });
    if (shownAt > 0)
        terminal::showProgress({});

    run.curve.add(run.result);
    return {.name = Text::ofSolver(method.name),
            .order = std::make_shared<const Ordering>(run.result.order),
            .objective = run.result.objective,
            .run = run};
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
    auto working = std::async(std::launch::async, work, stop.get_token());
    do {
        if (isInterrupted)
            stop.request_stop();
    } while (working.wait_for(10ms) == std::future_status::timeout);
    working.get();
}

void solveInterruptibly(StudyTable& table, const RunPlan& plan)
{
    for (int index = 0; index < plan.seeds && (index == 0 || !isInterrupted); ++index) {
        table.orderings.push_back(solveOnce(table.problem, *plan.method, plan.settingsOfRun(index)));
        table.orderings.back().id = OrderingId{index + 1};
    }
}

} // namespace triangulum
