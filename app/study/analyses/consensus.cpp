#include "app/study/analyses/consensus.h"

#include "app/base/json_fields.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/study/document/derived_orders.h"
#include "app/table/sector_match.h"
#include "solverlib/analysis/consensus.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double defaultSeconds = 120;

QString remarkOn(const Consensus& found, const std::vector<StudyTable>& tables)
{
    if (!found.meanLinearity)
        return Text::tr("These tables have no linearity, and so no consensus.");
    std::vector<std::pair<double, QString>> losses;
    double total = 0;
    for (std::size_t t = 0; t < tables.size(); ++t) {
        if (const Consensus::Table& own = found.tables[t]; own.linearity) {
            losses.emplace_back(100 * (*own.ownLinearity - *own.linearity), tables[t].name());
            total += losses.back().first;
        }
    }
    const auto [most, loser] = std::ranges::max(losses);
    const QString mean = Text::percent(*found.meanLinearity, 2);
    const QString quality =
        found.status == Status::Optimal
            ? Text::tr("The consensus has a mean linearity of %1, which no other ordering exceeds.").arg(mean)
            : Text::tr("The best consensus found has a mean linearity of %1. None can exceed %2.")
                  .arg(mean, Text::percent(std::ceil(*found.upperBound * 1e4) / 1e4, 2));
    const QString loss =
        std::ranges::all_of(found.tables, &Consensus::Table::isOwnProven)
            ? Text::tr("Under it, a table loses %1 points on average. %2 loses most: %3 points.")
            : Text::tr("Under it, a table loses at least %1 points on average. %2 loses most: %3 points.");
    return quality + u' ' +
           loss.arg(Text::number(total / static_cast<double>(losses.size()), 2), loser, Text::number(most, 2));
}

QJsonObject toJson(const Consensus& found, const Table& first, const std::vector<int>& shared)
{
    QJsonArray order;
    for (const int place : found.order) {
        const Sector& sector = first.sectors[shared[place]];
        order << QJsonObject{{u"index"_s, shared[place]}, {u"code"_s, sector.code}, {u"name"_s, sector.name}};
    }
    QJsonArray linearities;
    QJsonArray own;
    for (const Consensus::Table& table : found.tables) {
        linearities << json::write(table.linearity);
        own << json::write(table.ownLinearity);
    }
    return {{u"status"_s, toQString(statusId(found.status))},
            {u"order"_s, order},
            {u"linearities"_s, linearities},
            {u"own_linearities"_s, own},
            {u"mean_linearity"_s, json::write(found.meanLinearity)},
            {u"upper_bound"_s, json::write(found.upperBound)}};
}

AnalysisResult run(const AnalysisTask& task)
{
    std::vector<TablePtr> sources;
    std::vector<Problem> problems;
    for (const StudyTable& table : task.tables) {
        sources.push_back(table.table);
        problems.push_back(table.problem);
    }
    const SectorMatch match(sources);
    if (match.count() < 2)
        throw UserError(Text::tr("A consensus needs two sectors at least that all the tables have."));
    const Budget budget(task.settings.seconds.value_or(defaultSeconds), task.control.stop);
    const Consensus found = findConsensus(problems, match.shared, budget, task.settings.threads);

    AnalysisResult result{.remark = remarkOn(found, task.tables)};
    if (std::ranges::any_of(match.unmatched, std::not_fn(&QStringList::isEmpty)))
        result.remark += u' ' + Text::tr("These figures are for the sectors that all the tables have.");
    for (std::size_t t = 0; t < task.tables.size(); ++t) {
        Ordering order = found.order;
        std::ranges::transform(order, order.begin(), [&](int place) { return match.shared[t][place]; });
        result.orders.push_back(completed(task.tables[t], std::move(order)).order);
    }
    result.json[u"consensus"] = toJson(found, *sources.front(), match.shared.front());
    return result;
}

} // namespace

Analysis consensusAnalysis()
{
    return {
        .id = "consensus",
        .subject = Analysis::Subject::Comparison,
        .command = Text::tr("Consensus"),
        .help = Text::tr(
            "Find the one ordering with the largest mean linearity over all the tables, and what each loses under it."),
        .title = Text::tr("Consensus"),
        .run = run};
}

} // namespace triangulum
