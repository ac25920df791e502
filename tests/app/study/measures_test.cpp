#include "app/base/user_error.h"
#include "app/study/document/derived_orders.h"
#include "app/study/document/measure.h"
#include "app/table/generators.h"
#include "app/table/sector_index.h"
#include "tests/support/tables.h"

#include <QTest>

#include <numeric>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

QString faultOf(const std::function<void()>& act)
{
    try {
        act();
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

/// Ore sells 4 to Steel and 2 to Cars, Steel 6 to Cars, and Cars 1 back to Ore. Art has no flows.
TablePtr chain()
{
    return tablesIn(
               ",Ore,Steel,Cars,Art\nOre,0,4,2,0\nSteel,0,0,6,0\nCars,1,0,0,0\nArt,0,0,0,0\nTotal output,8,12,10,0\n")
        [0]
            .get();
}

} // namespace

class MeasuresTest : public QObject
{
    Q_OBJECT

private slots:
    void sharesAndFeedbackMatchAWorkedExample()
    {
        const Ordering order{1, 0, 2, 3};
        const std::vector<SectorFlows> flows = sectorFlows(*chain()->flows, order);
        QCOMPARE(flows[0].sales, 6.0);
        QCOMPARE(flows[2].purchases, 8.0);
        QCOMPARE(flows[0].forwardShare().value_or(-1), 2.0 / 6);
        QCOMPARE(flows[1].backwardShare().value_or(-1), 0.0);
        QVERIFY(!flows[3].forwardShare() && hasNoFlows(*chain()->flows, 3));

        const Feedback feedback = feedbackFlows(*chain()->flows, order, 1);
        QCOMPARE(feedback.total, 5.0);
        QCOMPARE(feedback.largest.size(), 1U);
        QCOMPARE(feedback.largest[0].value, 4.0);
    }

    void levelsMatchAWorkedExample()
    {
        // With Ore at 0: 10 s - 6 c = -2 and -6 s + 9 c = 7.
        const Levels levels(*chain(), *chain()->flows);
        QCOMPARE(levels.trophic.values[0], 0.0);
        QCOMPARE(levels.trophic.values[1], 4.0 / 9);
        QCOMPARE(levels.trophic.values[2], 29.0 / 27);

        // o = 1 + s/2 + c/4, s = 1 + c/2, c = 1 + o/10.
        QCOMPARE(levels.upstreamness.values[0], 40.0 / 19);
        QCOMPARE(levels.upstreamness.values[2], 23.0 / 19);
        QCOMPARE(levels.upstreamness.values[3], 1.0);

        StudyTable table(chain());
        table.findings.set(levels);
        const std::vector<Measure> measures = allMeasures();
        const auto orderBy = [&](std::string_view id) {
            return orderByMeasure(table, identityOrdering(4), *std::ranges::find(measures, id, &Measure::id));
        };
        QCOMPARE(orderBy("upstreamness"), (Ordering{0, 1, 2, 3}));
        QCOMPARE(orderBy("purchases"), (Ordering{3, 0, 1, 2}));
    }

    void theLevelsOfAWorldTableSolveTheirEquations()
    {
        Table world = *tableOf(inventedEconomy(2050, 1));
        const Matrix& flows = *world.flows;
        for (int i = 0; i < world.size(); ++i)
            world.output.push_back((1.1 + i % 3) * std::reduce(flows.row(i).begin(), flows.row(i).end()) + 1);
        const Levels levels(world, flows);
        const std::vector<double>& height = levels.trophic.values;
        const std::vector<double>& stages = levels.upstreamness.values;
        QCOMPARE(levels.trophic.fault + levels.upstreamness.fault, QString());
        for (int i = 0; i < world.size(); ++i) {
            double strain = 0;
            double dealings = 0;
            double onward = 1;
            for (int j = 0; j < world.size(); ++j) {
                strain += flows(i, j) * (height[j] - height[i] - 1) - flows(j, i) * (height[i] - height[j] - 1);
                dealings += flows(i, j) + flows(j, i);
                onward += flows(i, j) / world.output[i] * stages[j];
            }
            QVERIFY(std::abs(strain) <= 1e-8 * dealings);
            QVERIFY(std::abs(onward - stages[i]) <= 1e-8);
        }

        std::stop_source stop;
        const JobControl stopsMidway{stop.get_token(), [&](double share) {
                                         if (share > 0.1)
                                             stop.request_stop();
                                     }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, Levels(world, flows, stopsMidway));
    }

    void aSingularSystemGetsAMessage()
    {
        Table closed = *tablesIn(",A,B\nA,1,3\nB,3,1\n")[0].get();
        QVERIFY(Levels(closed, *closed.flows).upstreamness.fault.contains(u"total output"_s));
        closed.output = {4, 4};
        QVERIFY(Levels(closed, *closed.flows).upstreamness.fault.contains(u"singular"_s));
    }

    void contradictionsNameTheirCycle()
    {
        using Kind = Constraint::Kind;
        const Constraints two{{Kind::Before, 0, 1}, {Kind::Before, 1, 2}};
        QVERIFY(faultOf([&] {
                    withConstraint(two, {Kind::Before, 2, 0}, *chain());
                }).contains(u"Cars → Ore → Steel → Cars"_s));
        QVERIFY(faultOf([&] { withConstraint(two, {Kind::First, 1}, *chain()); }).contains(u"Steel → Ore → Steel"_s));
        QCOMPARE(describe(withConstraint(two, {Kind::Last, 3}, *chain()), *chain()),
                 u"Ore before Steel; Steel before Cars; Art last"_s);
    }

    void orderingsComeFromListsAndOtherTables()
    {
        const StudyTable table(chain());
        QCOMPARE(orderFromList(table, u"cars; ART; Ore; Steel"_s).order, (Ordering{2, 3, 0, 1}));
        const BorrowedOrder partial = orderFromList(table, u"Art\r\nOre\r\nCars\r\n"_s);
        QCOMPARE(partial.order, (Ordering{3, 0, 1, 2}));
        QCOMPARE(partial.added, QStringList{u"Steel"_s});
        QVERIFY(faultOf([&] { orderFromList(table, u"Ore\nSteal"_s); }).contains(u"Item 2 of the list, “Steal”"_s));
        QVERIFY(faultOf([&] { orderFromList(table, u"Ore\nOre"_s); }).contains(u"second time"_s));

        const StudyTable named(tablesIn(",Other services,Other retail,Finance and real estate\nOther "
                                        "services,0,1,2\nOther retail,3,0,4\nFinance and real estate,5,6,0\n")[0]
                                   .get());
        QCOMPARE(orderFromList(named, u"finance, estate\nOther ret.\nOther serv"_s).order, (Ordering{2, 1, 0}));
        QCOMPARE(faultOf([&] { orderFromList(named, u"Other\nestate\nFinance"_s); }).count(u"exactly one"_s), 2);

        const TablePtr other = tablesIn(",Cars,Art,Fish,Ore,Steel\nCars,0,1,0,0,9\nArt,1,0,0,3,0\nFish,0,0,5,0,0\nOre,"
                                        "2,0,0,0,0\nSteel,0,7,0,0,0\n")[0]
                                   .get();
        QCOMPARE(orderLike(table, other, identityOrdering(5)).order, (Ordering{2, 3, 0, 1}));
    }
};

QTEST_GUILESS_MAIN(MeasuresTest)
#include "measures_test.moc"
