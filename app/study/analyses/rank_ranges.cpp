#include "app/study/analyses/rank_ranges.h"

#include "app/base/json_fields.h"
#include "app/base/text.h"
#include "app/study/document/wording.h"
#include "solverlib/model/empty_sectors.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {

// clang-format off
template <> inline constexpr std::tuple json::fields<RankRange>{
    json::Field{"earliest", &RankRange::earliest}, json::Field{"latest", &RankRange::latest}};
template <> inline constexpr std::tuple json::fields<RankRanges>{
    json::Field{"sectors", &RankRanges::ranges}, json::Field{"rounded_to", &RankRanges::roundedTo},
    json::Field{"proven", &RankRanges::isProven}, json::Field{"exact", &RankRanges::isExact}};
// clang-format on

namespace {

/// Found only where a sector has next to no flows. The others' ranks without it then take a search of their own.
struct RangesWithFlows : RankRanges {
};

bool needsSecondSearch(const StudyTable& table)
{
    return table.apart.size() > emptySectors(*table.weights).size() && std::ssize(table.apart) < table.table->size();
}

RangesWithFlows findRangesWithFlows(const AnalysisTask& task, const Budget& budget)
{
    const StudyTable& table = task.tables.front();
    Ordering kept = identityOrdering(table.table->size());
    std::erase_if(kept, [&](int sector) { return table.isApart(sector); });
    RankRanges found = findRankRanges(Problem(table.weights->select(kept)), budget, task.settings.threads);
    std::vector<RankRange> bySector(table.table->size());
    for (std::size_t i = 0; i < kept.size(); ++i)
        bySector[kept[i]] = found.ranges[i];
    found.ranges = std::move(bySector);
    return {merged(table.findings.get<RangesWithFlows>(), std::move(found))};
}

const RankRanges* rangesOf(const StudyTable& table)
{
    return table.findings.get<RankRanges>();
}

AnalysisResult run(const AnalysisTask& task)
{
    const StudyTable& table = task.tables.front();
    const auto show = [&](const RankRanges& soFar, double share) {
        task.control.onProgress(share);
        task.showSoFar(AnalysisResult::of(merged(rangesOf(table), soFar)));
    };
    const Budget budget(task.settings.seconds.value_or(RankRanges::defaultSeconds), task.control.stop);
    AnalysisResult result =
        AnalysisResult::of(merged(rangesOf(table), findRankRanges(table.problem, budget, task.settings.threads, show)));
    if (needsSecondSearch(table) && !budget.isSpent())
        result.findings.front().set(findRangesWithFlows(task, budget));
    return result;
}

std::vector<SectorColumn> columns(const StudyTable& table, Convention convention)
{
    const RankRanges* found = rangesOf(table);
    if (!found)
        return {};
    SectorColumn first{found->isExact ? Text::tr("Earliest rank") : Text::tr("Earliest rank found"),
                       Text::tr("Earliest")};
    SectorColumn last{found->isExact ? Text::tr("Latest rank") : Text::tr("Latest rank found"), Text::tr("Latest")};
    for (const RankRange range : found->ranges) {
        const auto [earliest, latest] = convention.turned(range, table.table->size());
        first.values.push_back(earliest + 1);
        last.values.push_back(latest + 1);
    }
    return {first, last};
}

void addToJson(const StudyTable& table, QJsonObject& result, std::vector<QJsonObject>& sectors)
{
    const RankRanges* found = rangesOf(table);
    if (!found)
        return;
    result[u"rank_ranges"] = QJsonObject{
        {u"exact"_s, found->isExact}, {u"unique"_s, found->isUnique()}, {u"rounded_to"_s, found->roundedTo}};
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        sectors[i][u"earliest"] = found->ranges[i].earliest + 1;
        sectors[i][u"latest"] = found->ranges[i].latest + 1;
    }
}

QJsonValue save(const StudyTable& table)
{
    if (!rangesOf(table))
        return {};
    QJsonObject saved = json::write(*rangesOf(table)).toObject();
    if (const RankRanges* withFlows = table.findings.get<RangesWithFlows>())
        saved[u"with_flows"] = json::write(*withFlows);
    return saved;
}

RankRanges readRanges(const QJsonValue& saved, int size)
{
    auto found = json::read<RankRanges>(saved);
    json::require(std::ssize(found.ranges) == size, "sectors");
    for (const auto [earliest, latest] : found.ranges)
        json::require(0 <= earliest && earliest <= latest && latest < size, "sectors");
    return found;
}

void load(const QJsonValue& saved, StudyTable& table)
{
    table.findings.set(readRanges(saved, table.table->size()));
    if (!saved[u"with_flows"].isUndefined())
        table.findings.set(RangesWithFlows{readRanges(saved[u"with_flows"], table.table->size())});
}

bool isKnown(const StudyTable& table, const AnalysisSettings&)
{
    const auto* withFlows = table.findings.get<RangesWithFlows>();
    return rangesOf(table) && rangesOf(table)->isExact && (withFlows ? withFlows->isExact : !needsSecondSearch(table));
}

} // namespace

Analysis rankRangesAnalysis()
{
    return {
        .id = "rank-ranges",
        .command = Text::tr("Find &Ties"),
        .shortcut = u"Ctrl+R"_s,
        .help = Text::tr("Find each sector’s earliest and latest rank over all optimal orderings."),
        .title = Text::tr("Ties"),
        .run = run,
        .isKnown = isKnown,
        .summary = [](const StudyTable& table) { return rangesOf(table) ? describe(*tiesOf(table)) : QString(); },
        .columns = columns,
        .addToJson = addToJson,
        .save = save,
        .flags =
            [](const StudyTable& table) { return rangesOf(table) ? QStringList{u"--rank-ranges"_s} : QStringList(); },
        .load = load};
}

std::optional<RankRanges> tiesOf(const StudyTable& table)
{
    if (const RankRanges* withFlows = table.findings.get<RangesWithFlows>())
        return *withFlows;
    if (!rangesOf(table))
        return std::nullopt;
    RankRanges ties = *rangesOf(table);
    // A sector without flows may stand before any other, and so adds one to each latest rank.
    if (ties.isExact && !table.apart.empty() && !needsSecondSearch(table))
        for (int sector = 0; sector < table.table->size(); ++sector)
            ties.ranges[sector].latest =
                table.isApart(sector) ? ties.ranges[sector].earliest
                                      : std::max(ties.ranges[sector].earliest,
                                                 ties.ranges[sector].latest - static_cast<int>(table.apart.size()));
    return ties;
}

RankRanges merged(const RankRanges* earlier, RankRanges found)
{
    if (earlier && (earlier->isExact || (earlier->isProven && !found.isProven)))
        return *earlier;
    // Every rank that either search has found is real.
    if (earlier && earlier->isProven && earlier->roundedTo == found.roundedTo)
        std::ranges::transform(found.ranges, earlier->ranges, found.ranges.begin(), [](RankRange a, RankRange b) {
            return RankRange{std::min(a.earliest, b.earliest), std::max(a.latest, b.latest)};
        });
    return found;
}

QString describe(const RankRanges& found)
{
    QString text = Text::tr("These are all the ranks that tie for the optimum. They do not say how firm a rank is if "
                            "the data are revised.");
    if (!found.isProven)
        text = Text::tr("The optimum is not proven, so the rank ranges are only those of the best orderings found.");
    else if (!found.isExact)
        text = Text::tr("Not every rank range is proven: each holds ranks that occur, and may be wider.");
    else if (found.isUnique())
        text = Text::tr("Only one ordering is optimal. That does not say how firm a rank is if the data are revised.");
    return text + wording::rounding({found.roundedTo});
}

} // namespace triangulum
