#include "app/base/user_error.h"
#include "app/prepare/grouping.h"
#include "app/prepare/partners.h"
#include "app/prepare/preparation.h"
#include "app/prepare/series.h"
#include "app/study/storage/study_file.h"
#include "app/table/regions.h"
#include "solverlib/analysis/blocks.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

const char* const world = ",AUS_c1,AUS_c2,DEU_c1,DEU_c2,JPN_c1,JPN_c2\n"
                          "AUS_c1,1,2,3,4,5,61\nAUS_c2,7,8,9,10,11,12\nDEU_c1,13,94,15,16,17,18\n"
                          "DEU_c2,19,20,21,22,73,24\nJPN_c1,25,26,57,28,29,30\nJPN_c2,31,32,33,34,35,36\n"
                          "Total output,200,300,400,500,600,700\n";

TableSource sourceOf(const QByteArray& bytes, const QString& name = u"table"_s)
{
    Table table = *tablesIn(bytes).front().get();
    table.name = name;
    return {{}, std::make_shared<const Table>(table)};
}

QString flowsAfter(const TableSource& source, const std::vector<Step>& steps)
{
    return flowsText(*prepared(source, steps).table->flows);
}

QString faultOf(const TableSource& source, const std::vector<Step>& steps)
{
    try {
        prepared(source, steps);
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

Grouping randomGrouping(int size, Random& random)
{
    const int most = 1 + random.below(size);
    std::vector<Sector> groups(size);
    for (Sector& group : groups)
        group.code = QString::number(random.below(most));
    return groupingBy(groups);
}

bool keepsBlocks(const Ordering& order, const Grouping& grouping)
{
    std::size_t runs = 1;
    for (std::size_t rank = 1; rank < order.size(); ++rank)
        runs += grouping.groupOf[order[rank]] == grouping.groupOf[order[rank - 1]] ? 0 : 1;
    return runs == grouping.groups.size();
}

} // namespace

class StepsTest : public QObject
{
    Q_OBJECT

private slots:
    void addingUpKeepsTheTotalsOfEveryGroup()
    {
        Random random(15);
        for (int trial = 0; trial < 200; ++trial) {
            const int size = 1 + random.below(12);
            Table table = *tableOf(randomWeights(trial % 2 == 0 ? Kind::Negatives : Kind::Decimals, size, random));
            for (int i = 0; i < size; ++i)
                table.output.push_back(random.below(1000));
            const Grouping grouping = randomGrouping(size, random);
            const Table sum = addedUp(table, grouping);

            std::vector<double> sales(sum.size());
            std::vector<double> purchases(sum.size());
            std::vector<double> output(sum.size());
            for (int i = 0; i < size; ++i) {
                output[grouping.groupOf[i]] += table.output[i];
                for (int j = 0; j < size; ++j) {
                    sales[grouping.groupOf[i]] += (*table.flows)(i, j);
                    purchases[grouping.groupOf[j]] += (*table.flows)(i, j);
                }
            }
            for (int a = 0; a < sum.size(); ++a) {
                for (int b = 0; b < sum.size(); ++b) {
                    sales[a] -= (*sum.flows)(a, b);
                    purchases[b] -= (*sum.flows)(a, b);
                }
            }
            QCOMPARE(sum.output, output);
            for (int a = 0; a < sum.size(); ++a)
                QVERIFY(std::abs(sales[a]) < 1e-6 && std::abs(purchases[a]) < 1e-6);
        }
    }

    void blocksAgreeWithEnumeration()
    {
        Random random(16);
        for (int trial = 0; trial < 300; ++trial) {
            const int size = 2 + random.below(6);
            const Problem problem(randomWeights(allKinds[trial % allKinds.size()], size, random));
            const Grouping grouping = randomGrouping(size, random);
            Settings settings;
            if (trial % 3 == 0)
                settings.fixedPairs = {{size - 1, 0}};
            const auto isAllowed = [&](const Ordering& order) {
                return keepsBlocks(order, grouping) &&
                       (settings.fixedPairs.empty() || ranksOf(order).back() < ranksOf(order).front());
            };
            std::optional<long double> best;
            Ordering order = identityOrdering(size);
            do {
                if (const long double objective = objectiveOf(problem.weights(), order); isAllowed(order))
                    best = std::max(best.value_or(objective), objective);
            } while (std::ranges::next_permutation(order).found);

            bool wereReportsAllowed = true;
            const Result result =
                solveInBlocks(methods().front(), problem, grouping.groupOf, settings, {},
                              [&](const Progress& progress) { wereReportsAllowed &= isAllowed(*progress.order); });
            const long double slack = problem.tolerance() + 1e-12L * std::abs(*best);
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(isAllowed(result.order) && wereReportsAllowed);
            QVERIFY(std::abs(objectiveOf(problem.weights(), result.order) - *best) <= slack);
            QVERIFY(result.upperBound >= *best - 1e-12L * std::abs(*best) && result.upperBound <= *best + slack);
        }
    }

    void aStoppedRunInBlocksClaimsNoProof()
    {
        const std::stop_source stop;
        stop.request_stop();
        const Problem problem(fence(3));
        const Result result = solveInBlocks(methods().front(), problem, std::vector(6, 0), {}, stop.get_token());
        QCOMPARE(result.status, Status::Stopped);
    }

    void aWorldTableIsSlicedAndAddedUp()
    {
        const TableSource source = sourceOf(world);
        QCOMPARE(flowsAfter(source, {Step::of("region", u"deu"_s)}), u"15 16 / 21 22"_s);
        Step withImports = Step::of("region", u"DEU"_s);
        withImports.values["with-imports"] = u"on"_s;
        const TablePtr germany = prepared(source, {withImports}).table;
        QCOMPARE(flowsText(*germany->flows), u"75 48 / 63 66"_s);
        QCOMPARE(sectorsText(*germany), u"c1; c2"_s);
        QCOMPARE(germany->output, (std::vector<double>{400, 500}));

        const TablePtr regions = prepared(source, {Step::of("by", u"region"_s)}).table;
        QCOMPARE(flowsText(*regions->flows), u"18 26 89 / 146 74 132 / 114 152 130"_s);
        QCOMPARE(regions->output, (std::vector<double>{500, 900, 1300}));
        QCOMPARE(flowsAfter(source, {Step::of("by", u"sector"_s)}), u"165 279 / 239 198"_s);
        QVERIFY(faultOf(source, {Step::of("region", u"FRA"_s)}).contains(u"AUS, DEU, JPN"_s));
        QVERIFY(faultOf({{}, germany}, {Step::of("by", u"region"_s)}).contains(u"has no regions"_s));
    }

    void aConcordanceGroupsRegionsOrTheSectorsOfEach()
    {
        const TableSource source = sourceOf(world);
        const Step continents =
            stepWithLines("group", {{u"Country"_s, u"Area"_s},
                                    {{u"AUS"_s, u"Pacific"_s}, {u"JPN"_s, u"Pacific"_s}, {u"DEU"_s, u"Europe"_s}}});
        const TablePtr areas = prepared(source, {continents}).table;
        QCOMPARE(regionsOf(areas->sectors), (QStringList{u"Pacific"_s, u"Europe"_s}));
        QCOMPARE((*areas->flows)(0, 0), 1 + 5 + 25 + 29);
        QCOMPARE(flowsAfter(source, {continents, Step::of("by", u"region"_s)}), u"351 178 / 278 74"_s);

        const Step all =
            stepWithLines("group", {{u"Sector"_s, u"Group"_s}, {{u"c1"_s, u"All"_s}, {u"c2"_s, u"All"_s}}});
        QCOMPARE(flowsAfter(source, {all}), flowsAfter(source, {Step::of("by", u"region"_s)}));

        const TableSource blocks = prepared(source, {Step::of("blocks"), continents, Step::of("by", u"region"_s)});
        QCOMPARE(blocks.table->flows, source.table->flows);
        QCOMPARE(blocks.table->blocks->groupOf, (std::vector{0, 0, 1, 1, 0, 0}));
        QCOMPARE(accountsOf(blocks.recipe).size(), 1);
        QVERIFY(faultOf(source, {Step::of("blocks")}).contains(u"need groups"_s));
    }

    void tablesAreAddedAndSubtractedByTheirSectors()
    {
        const TableSource total = sourceOf(",TTL_a,TTL_b\nTTL_a,5,0.3\nTTL_b,7,9\nTotal output,50,60\n");
        const TableSource imports = sourceOf(",IMP_b,IMP_a\nIMP_b,1,2\nIMP_a,0.3,4\n");
        const TableSource domestic = prepared(total, {withPartner(Step::of("minus"), imports)});
        QCOMPARE(flowsText(*domestic.table->flows), u"1 0 / 5 8"_s);
        QCOMPARE(domestic.table->output, total.table->output);
        QVERIFY(domestic.provenance().warnings.isEmpty());
        QCOMPARE(flowsAfter(domestic, {withPartner(Step::of("plus"), imports)}), flowsText(*total.table->flows));

        QVERIFY(prepared(imports, {withPartner(Step::of("minus"), total)})
                    .provenance()
                    .warnings.join(u' ')
                    .contains(u"negative"_s));
        QVERIFY(faultOf(total, {withPartner(Step::of("plus"), sourceOf(",a,c\na,1,2\nc,3,4\n"))}).contains(u"TTL_b"_s));
    }

    void eachYearOfASeriesTakesItsOwnPartner()
    {
        const auto year = [](const QString& name, const QByteArray& flow) {
            return sourceOf(",a,b\na,0," + flow + "\nb,1,0\n", name);
        };
        SeriesPlan plan{
            .subjects = {year(u"Domestic 2000"_s, "10"), year(u"Domestic 2001"_s, "20")},
            .partners = {year(u"Imports 2001"_s, "2"), year(u"Imports 2000"_s, "1"), year(u"Taxes 2001"_s, "5")}};
        plan.entries = {{Step::of("plus"), plan.partners[1]}};
        const SeriesOutcome outcome = carryOut(plan);
        QCOMPARE(outcome.results.size(), 2U);
        QCOMPARE(flowsText(*outcome.results[1].table->flows), u"0 22 / 2 0"_s);
        plan.partners.erase(plan.partners.begin());
        QVERIFY(carryOut(plan).fault.contains(u"Domestic 2001"_s));
    }

    void emptySectorsAreLeftOutAndOthersRenamed()
    {
        const TableSource source =
            sourceOf(",,a,b,c\n,,Farms,Idle,Mills\na,Farms,1,0,2\nb,Idle,0,9,0\nc,Mills,3,0,4\n");
        const TableSource made = prepared(
            source, {stepWithLines("names", {{u"Code"_s, u"Name"_s}, {{u"a"_s, u"Höfe"_s}, {u"c"_s, u"Mühlen"_s}}}),
                     Step::of("drop-empty")});
        QCOMPARE(sectorsText(*made.table), u"a=Höfe; c=Mühlen"_s);
        QCOMPARE(flowsText(*made.table->flows), u"1 2 / 3 4"_s);
        QVERIFY(accountsOf(made.recipe).front().contains(u"Idle"_s));
    }

    void aStudyKeepsTheRecipeAndTheBlocks()
    {
        const TableSource source = sourceOf(world);
        const TableSource made =
            prepared(source, {withPartner(Step::of("plus"), source), Step::of("by", u"region"_s), Step::of("blocks")});
        const QByteArray bytes = encodeStudy({{StudyTable(made.table, {}, made.recipe)}});
        const SavedStudy opened = decodeStudy(bytes);
        QCOMPARE(opened.tables[0].table->blocks, made.table->blocks);
        QCOMPARE(opened.tables[0].table->sectors, made.table->sectors);
        QCOMPARE(accountsOf(opened.tables[0].recipe), accountsOf(made.recipe));
        QCOMPARE(encodeStudy(opened), bytes);
    }
};

QTEST_GUILESS_MAIN(StepsTest)
#include "steps_test.moc"
