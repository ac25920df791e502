#include "app/export/exports.h"
#include "app/study/runs/run_plan.h"
#include "app/study/storage/study_file.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/excess.h"
#include "tests/support/programs.h"
#include "tests/support/runs.h"
#include "tests/support/tables.h"

#include <QApplication>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum::benchmark {
namespace {

void keepWorldTable()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int count = 1;
    std::string program = "benchmark";
    std::array words{program.data()};
    const QApplication application(count, words.data());
    StudyTable table(importFile(testing::dataPath(u"benchmarks/world/wiod_2011.csv"_s)).front().get());
    testing::carryOut(RunPlan{&methods().front(), {.limits = {.seconds = 5}, .threads = 2}}, table);

    const QTemporaryDir folder;
    const auto time = [&](const char* task, const QString& name, const std::function<void(const QString&)>& act) {
        const Stopwatch stopwatch;
        act(folder.filePath(name));
        std::printf("%-8s %-17s %.2f s, %.1f MB\n", task, qPrintable(name), stopwatch.seconds(),
                    static_cast<double>(QFileInfo(folder.filePath(name)).size()) / 1e6);
    };
    time("save", u"world.triangulum"_s, [&](const QString& path) { saveStudy(path, {{table}}); });
    time("open", u"world.triangulum"_s, [](const QString& path) { openStudy(path); });
    const ExportRequest request{Comparison({{table, table.orderings.back()}})};
    for (const auto& [id, name] :
         {std::pair{"heatmap", u"world.pdf"_s}, {"table", u"world.csv"_s}, {"table", u"world.xlsx"_s}})
        time(id, name, [&, id = id](const QString& path) { findExport(id).prepare(request, path)({}); });
}

void refuseExcess()
{
    const QTemporaryDir folder;
    for (const testing::Excess& excess : testing::excessiveFiles()) {
        testing::writeFile(folder, u"excess"_s, excess.bytes);
        const Stopwatch stopwatch;
        const int status =
            testing::Program(folder, u"inspect excess"_s, {.mostMemoryBytes = 2'000'000'000}).finish().status;
        std::printf("%-38s exit status %d after %.2f s\n", excess.name, status, stopwatch.seconds());
    }
}

} // namespace

std::vector<Suite> fileSuites()
{
    return {{"files/world", keepWorldTable}, {"files/excess", refuseExcess}};
}

} // namespace triangulum::benchmark
