#include "solverlib/bounds/glpk_thread.h"
#include "solverlib/bounds/linear_relaxation.h"
#include "tests/support/oracle.h"
#include "triangulum/solver.h"

#include <QTest>

#include <glpk.h>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// The GLPK state of a program that links solverlib: a problem and both hooks.
class CallersGlpk
{
public:
    CallersGlpk() : m_lp(glp_create_prob())
    {
        glp_add_rows(m_lp, 3);
        m_blocks = blocksInUse();
        glp_term_hook(
            [](void* output, const char* text) {
                *static_cast<std::string*>(output) += text;
                return 1;
            },
            &m_output);
        glp_error_hook([](void*) { throw Error{}; }, nullptr);
    }
    ~CallersGlpk() { glp_free_env(); }
    CallersGlpk(const CallersGlpk&) = delete;
    CallersGlpk& operator=(const CallersGlpk&) = delete;

    /// True if this thread has the caller's memory and its terminal hook, and nothing else has been printed.
    bool isIntact()
    {
        glp_printf("mine");
        return std::exchange(m_output, {}) == "mine" && blocksInUse() == m_blocks && glp_get_num_rows(m_lp) == 3;
    }

    /// Provokes an error, after which GLPK is of no more use.
    bool errorReachesItsHook()
    {
        try {
            glp_add_rows(m_lp, 0);
        } catch (const Error&) {
            return true;
        }
        return false;
    }

private:
    struct Error {
    };

    static int blocksInUse()
    {
        int count = 0;
        glp_mem_usage(&count, nullptr, nullptr, nullptr);
        return count;
    }

    glp_prob* m_lp;
    int m_blocks = 0;
    std::string m_output;
};

std::vector<std::vector<double>> rowsOf(const Matrix& weights)
{
    std::vector<std::vector<double>> rows(weights.size());
    for (int i = 0; i < weights.size(); ++i)
        rows[i].assign(weights.row(i).begin(), weights.row(i).end());
    return rows;
}

} // namespace

class GlpkTest : public QObject
{
    Q_OBJECT

private slots:
    void theCallersStateOutlivesARun_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"branch-and-cut", "partition"})
            QTest::newRow(method) << QString::fromLatin1(method);
    }
    void theCallersStateOutlivesARun()
    {
        QFETCH(QString, method);
        Random random(1);
        const Matrix weights = randomWeights(Kind::Negatives, 14, random);
        CallersGlpk callers;
        int reports = 0;
        int intactReports = 0;
        const auto onProgress = [&](double, double) {
            ++reports;
            intactReports += callers.isIntact() ? 1 : 0;
        };
        const Solution solution =
            triangulate(rowsOf(weights), {.method = method.toStdString(), .onProgress = onProgress});
        QVERIFY(solution.isOptimal && solution.objective == optimumOf(weights));
        QVERIFY(callers.isIntact());
        QVERIFY(reports > 0);
        QCOMPARE(intactReports, reports);
        QVERIFY(callers.errorReachesItsHook());
    }

    void theCallersStateOutlivesAnErrorOfOurs()
    {
        const Problem problem(fence(3));
        Run run(problem, {});
        CallersGlpk callers;
        const Cut namingAPairTwice{{{0, 1}, {0, 1}}, 1};
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, LinearRelaxation(run, Simplex::Dual).add({namingAPairTwice}));
        QVERIFY(callers.isIntact());
        QVERIFY(callers.errorReachesItsHook());
    }

    /// A wake-up that is lost once in a hundred times shows as a hang here.
    void aThreadEndsRightAfterItsLastCall()
    {
        const int rounds = 2000;
        int calls = 0;
        for (int round = 0; round < rounds; ++round)
            GlpkThread().call([&] { ++calls; });
        QCOMPARE(calls, rounds);
    }
};

QTEST_GUILESS_MAIN(GlpkTest)
#include "glpk_test.moc"
