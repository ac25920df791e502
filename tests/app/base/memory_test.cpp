#include "app/base/memory_need.h"
#include "app/base/system_memory.h"
#include "app/study/runs/solver_memory.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QTest>

#include <future>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Linux's files on memory, as far as a test writes them.
struct System {
    QTemporaryDir root;

    void write(const QString& name, const QByteArray& text) const
    {
        QDir(root.path()).mkpath(QFileInfo(name).path());
        writeFile(root, name, text);
    }
    std::int64_t free() const { return freeMemory(root.path()).value_or(-1); }
};

} // namespace

class MemoryTest : public QObject
{
    Q_OBJECT

private slots:
    void theTightestLimitCounts()
    {
        const System system;
        QCOMPARE(system.free(), -1);
        system.write(u"proc/meminfo"_s, "MemFree:    10 kB\nMemAvailable:    900 kB\nSwapFree:    100 kB\n");
        QCOMPARE(system.free(), 1'024'000);

        system.write(u"proc/self/status"_s, "VmPeak:\t 900 kB\nVmSize:\t 100 kB\nVmData:\t 50 kB\n");
        system.write(u"proc/self/limits"_s, "Max data size    unlimited    unlimited    bytes\n"
                                            "Max address space    802400    unlimited    bytes\n");
        QCOMPARE(system.free(), 700'000);
        system.write(u"proc/self/limits"_s, "Max data size    1000    1000    bytes\n");
        QCOMPARE(system.free(), 0);
    }

    void controlGroupsAboveCountAndTheirCacheGivesWay()
    {
        const System system;
        system.write(u"proc/self/cgroup"_s, "0::/user/job\n");
        system.write(u"sys/fs/cgroup/user/job/memory.max"_s, "max\n");
        system.write(u"sys/fs/cgroup/user/job/memory.current"_s, "100\n");
        QCOMPARE(system.free(), -1);
        system.write(u"sys/fs/cgroup/user/memory.max"_s, "1000\n");
        system.write(u"sys/fs/cgroup/user/memory.current"_s, "900\n");
        system.write(u"sys/fs/cgroup/user/memory.stat"_s, "anon 400\ninactive_file 300\nactive_file 200\n");
        QCOMPARE(system.free(), 600);

        // The first version, from within a container.
        system.write(u"proc/self/cgroup"_s, "5:cpu:/other\n4:memory:/docker/1a\n0::/\n");
        system.write(u"sys/fs/cgroup/memory/memory.limit_in_bytes"_s, "500\n");
        system.write(u"sys/fs/cgroup/memory/memory.usage_in_bytes"_s, "450\n");
        system.write(u"sys/fs/cgroup/memory/memory.stat"_s, "inactive_file 1\ntotal_inactive_file 20\n");
        QCOMPARE(system.free(), 70);
    }

    void aRefusalNamesTheNeed()
    {
        if (!freeMemory())
            QSKIP("The system does not say how much memory is free.");
        try {
            MemoryNeed{MemoryNeed::Purpose::Study, 8'610'000'000'000'000}.require();
            QFAIL("It was granted.");
        } catch (const NotEnoughMemory& refusal) {
            QVERIFY2(QString::fromUtf8(refusal.what()).contains(u"needs about 8,700,000\u00a0GB, and "_s),
                     refusal.what());
        }
    }

    void runsThatDoNotFitTogetherTakeTurns()
    {
        if (!freeMemory())
            QSKIP("The system does not say how much memory is free.");
        // It only books the memory, and takes none.
        int sectors = 1000;
        for (const std::int64_t free = *freeMemory(); 10 * memoryToSolve(sectors) < 6 * free;)
            sectors += sectors / 20;
        const auto isGranted = [sectors](const std::stop_token& stop) {
            return SolverMemory(sectors, stop).isGranted();
        };
        std::stop_source stop;
        stop.request_stop();

        std::optional<SolverMemory> first(std::in_place, sectors, std::stop_token());
        QVERIFY(first->isGranted());
        QVERIFY(!isGranted(stop.get_token()));
        QVERIFY(SolverMemory(100, stop.get_token()).isGranted());
        std::future<bool> second = std::async(std::launch::async, isGranted, std::stop_token());
        first.reset();
        QVERIFY(second.get());
        QVERIFY_THROWS_EXCEPTION(NotEnoughMemory, SolverMemory::check(2 * sectors));
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
