#include "app/study/analyses/alignment.h"

#include "app/base/text.h"
#include "app/study/document/wording.h"
#include "app/table/sector_match.h"
#include "solverlib/analysis/alignment.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double defaultSeconds = 120;

QString remarkOn(bool isProven, std::size_t tables)
{
    if (isProven)
        return Text::tr("Aligned: no other pair of optimal orderings agrees more.");
    if (tables > 2)
        return Text::tr(
            "Each table was aligned with the one before it. That is not proven best for the series as a whole.");
    return Text::tr("The alignment ended without a proof: other optimal orderings may agree more.");
}

AnalysisResult run(const AnalysisTask& task)
{
    const std::vector<StudyTable>& tables = task.tables;
    std::vector<TablePtr> sources(tables.size());
    std::ranges::transform(tables, sources.begin(), &StudyTable::table);
    const SectorMatch match(sources);
    const Budget budget(task.settings.seconds.value_or(defaultSeconds), task.control.stop);

    AnalysisResult result;
    std::vector<double> units;
    const auto add = [&](const StudyTable& table, const Optima& optima, const Ordering& order) {
        // When time runs out, the alignment's own search may end below an ordering that the table has already.
        const bool isWorse = !optima.isProven() && table.problem.objective(order) < table.bestObjective();
        result.orders.push_back(isWorse ? *table.best().order : order);
        units.push_back(optima.roundedTo());
    };
    const Optima first(tables[0].problem, budget);
    const Optima second(tables[1].problem, budget);
    const Alignment pair = alignOptima(first, second, {match.shared[0], match.shared[1]}, budget);
    add(tables[0], first, pair.orders[0]);
    add(tables[1], second, pair.orders[1]);
    for (std::size_t t = 2; t < tables.size(); ++t) {
        const Optima next(tables[t].problem, budget);
        add(tables[t], next, nearestOptimum(next, match.shared[t], result.orders.back(), match.shared[t - 1]).order);
    }

    const bool isProven = pair.isProven && tables.size() == 2;
    QJsonArray roundedTo;
    std::ranges::copy(units, std::back_inserter(roundedTo));
    result.remark = remarkOn(isProven, tables.size()) + wording::rounding(units);
    result.json[u"alignment"] = QJsonObject{{u"proven"_s, isProven}, {u"rounded_to"_s, roundedTo}};
    return result;
}

} // namespace

Analysis alignmentAnalysis()
{
    return {.id = "align",
            .subject = Analysis::Subject::Comparison,
            .command = Text::tr("Align Optima"),
            .help = Text::tr(
                "Among each table’s optimal orderings, find those that agree most, so that only real change is left."),
            .title = Text::tr("Aligned"),
            .run = run};
}

} // namespace triangulum
