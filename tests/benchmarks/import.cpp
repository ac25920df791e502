#include "app/import/importer.h"
#include "app/prepare/preparation.h"
#include "app/study/storage/study_file.h"
#include "app/table/generators.h"
#include "app/table/regions.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/world_file.h"
#include "tests/support/tables.h"

#include <QDir>

#include <cmath>
#include <ctime>

using namespace Qt::StringLiterals;

namespace triangulum::benchmark {
namespace {

/// From the path to a problem that is ready to solve.
double secondsToOpen(const QString& path)
{
    const Stopwatch stopwatch;
    const Problem problem(importFile(path).front().get()->flows);
    return stopwatch.seconds();
}

void openPublished()
{
    std::vector<std::pair<double, QString>> times;
    for (const QFileInfo& file : QDir(testing::dataPath(u"published"_s)).entryInfoList(QDir::Files))
        if (file.suffix() != u"json")
            times.emplace_back(secondsToOpen(file.filePath()), file.fileName());
    std::ranges::sort(times);
    std::printf("%zu files: median %.2f s, longest %.2f s (%s)\n", times.size(), times[times.size() / 2].first,
                times.back().first, qPrintable(times.back().second));
}

void report(const QString& path)
{
    const double seconds = secondsToOpen(path);
    const auto bytes = static_cast<double>(QFileInfo(path).size());
    std::printf("%s: %.1f MB in %.2f s, %.1f ns a byte, %.0f MB of memory\n", qPrintable(QFileInfo(path).fileName()),
                bytes / 1e6, seconds, 1e9 * seconds / bytes, peakMegabytes());
}

void openLarge()
{
    report(testing::dataPath(u"benchmarks/world/wiod_2011.csv"_s));
    const QTemporaryDir folder;
    const QString path = testing::writeFile(folder, u"4500-sectors.csv"_s, testing::csvOf(inventedEconomy(4500, 1)));
    report(path);
}

void openWorld()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"world.csv"_s);
    const double written = writeWorldFile(path);

    const Stopwatch stopwatch;
    const std::clock_t start = std::clock();
    const TablePtr table = importFile(path).front().get();
    const auto note = [&](const char* stage) {
        std::printf("%s after %.1f s (%.1f s of processor time), with %.0f MB of memory\n", stage, stopwatch.seconds(),
                    static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, peakMegabytes());
    };
    std::printf("%d sectors, %.0f MB\n", table->size(), static_cast<double>(QFileInfo(path).size()) / 1e6);
    note("Read and audited");
    const StudyTable ready(table);
    note("Ready to solve");

    double read = ready.problem.offDiagonal();
    for (int i = 0; i < table->size(); ++i)
        read += (*table->flows)(i, i);
    if (std::abs(read - written) > 1e-8 * written)
        throw std::runtime_error("The flows that were read are not those that were written.");

    const QString study = folder.filePath(u"world.triangulum"_s);
    const Stopwatch saving;
    saveStudy(study, {{ready}});
    std::printf("Its study is saved in %.1f s, with %.0f MB of memory\n", saving.seconds(), peakMegabytes());
    const Stopwatch opening;
    openStudy(study);
    std::printf("It opens in %.1f s\n", opening.seconds());
}

void searchStatistics()
{
    for (const char* mark : {"[c]", "0"}) {
        for (const int rows : {2000, 20'000, 200'000}) {
            const QByteArray bytes = testing::smallCounts(rows, mark);
            const Stopwatch stopwatch;
            const bool hasNoTable = !testing::faultIn(bytes).isEmpty();
            std::printf("%6d rows of small counts with %s: %s after %.2f s\n", rows, mark,
                        hasNoTable ? "no table" : "A TABLE", stopwatch.seconds());
        }
    }
}

void addUpLarge()
{
    constexpr int regions = 50;
    constexpr int sectors = 200;
    Table table{.flows = std::make_shared<const Matrix>(regions * sectors, 1.5)};
    for (int i = 0; i < regions * sectors; ++i)
        table.sectors.push_back(
            inRegion({u"c%1"_s.arg(i % sectors), u"Product %1"_s.arg(i % sectors)}, u"R%1"_s.arg(i / sectors)));
    const TableSource source{{}, std::make_shared<const Table>(std::move(table))};
    std::printf("A table of %d sectors: %.0f MB of memory\n", source.table->size(), peakMegabytes());
    for (const QString& kind : {u"region"_s, u"sector"_s}) {
        const Stopwatch stopwatch;
        const int size = prepared(source, {Step::of("by", kind)}).table->size();
        std::printf("By %s, to %d: %.2f s, %.0f MB of memory\n", qPrintable(kind), size, stopwatch.seconds(),
                    peakMegabytes());
    }
}

} // namespace

std::vector<Suite> importSuites()
{
    return {{"import/published", openPublished},
            {"import/statistics", searchStatistics},
            {"import/large", openLarge},
            {"import/world", openWorld},
            {"prepare", addUpLarge}};
}

} // namespace triangulum::benchmark
