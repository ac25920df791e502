#include "app/figures/heatmap.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/world_file.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QTimer>

#include <ctime>

using namespace Qt::StringLiterals;

namespace triangulum::benchmark {
namespace {

double secondsOfThisThread()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

/// Does the step, and prints the longest time for which the event loop stood still until it was over and had settled.
void watch(const char* name, const std::function<void()>& step, const std::function<bool()>& isOver, int lingers = 1000)
{
    Stopwatch sinceTick;
    double workedUntil = secondsOfThisThread();
    double longest = 0;
    double mostWork = 0;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
        longest = std::max(longest, std::exchange(sinceTick, {}).seconds());
        const double before = std::exchange(workedUntil, secondsOfThisThread());
        mostWork = std::max(mostWork, workedUntil - before);
    });
    ticks.start(2);

    const Stopwatch whole;
    step();
    while (!isOver() && whole.seconds() < 300)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    const double seconds = whole.seconds();
    for (const Stopwatch after; after.seconds() < lingers / 1e3;)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    std::printf("%-24s %6.2f s; longest stall %4.0f ms (%4.0f ms of processor time); %.0f MB so far\n", name, seconds,
                1e3 * longest, 1e3 * mostWork, peakMegabytes());
}

void workOnWorldTable()
{
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    int count = 1;
    std::string program = "benchmark";
    std::array words{program.data()};
    const QApplication application(count, words.data());
    const testing::WindowDriver driver;
    MainWindow& window = *driver.window;
    const QString table = driver.folder.filePath(u"world.csv"_s);
    const QString study = driver.folder.filePath(u"world.triangulum"_s);
    writeWorldFile(table);

    const auto trigger = [&](const char* name) { return [&, name] { driver.action(name)->trigger(); }; };
    const auto showTab = [&](const char* title) { return [&, title] { driver.showTab(title); }; };
    const auto open = [&](const QString& path) { return [&, path] { window.opener().open(path); }; };
    const auto atOnce = [] { return true; };
    const auto isIdle = [&] { return !driver.action("stop")->isEnabled(); };

    watch("Start to open the file", open(table), atOnce);
    watch("Cancel", trigger("stop"), isIdle);
    watch("Open the file", open(table), isIdle, 3000);
    watch("Solve for 20 s", trigger("triangulate"), atOnce, 20'000);
    const auto zoom = [&] { driver.find<Heatmap>()->zoom(1.3); };
    watch("Zoom", zoom, atOnce);
    for (const char* title : {"Numbers", "Compare", "Runs", "Heatmap"})
        watch(title, showTab(title), atOnce, 2000);
    watch("Stop", trigger("stop"), isIdle);
    watch("Measures, with levels", showTab("Measures"), isIdle);
    driver.showTab("Heatmap");

    driver.click("save");
    const auto save = [&] { driver.typePath(study); };
    watch("Save the study", save, [&] { return window.files().isSafe(); });
    watch("Close it", trigger("new"), isIdle);
    watch("Open it again", open(study), isIdle);
    if (window.study().tables().size() != 1 || !driver.lastTable().hasRuns())
        throw std::runtime_error("The study did not come back.");
}

} // namespace

std::vector<Suite> windowSuites()
{
    return {{"window/world", workOnWorldTable}};
}

} // namespace triangulum::benchmark
