#include "app/study/analyses/rank_ranges.h"

#include "app/base/json_fields.h"
#include "app/base/text.h"
#include "app/study/document/wording.h"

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
    return AnalysisResult::of(
        merged(rangesOf(table), findRankRanges(table.problem, budget, task.settings.threads, show)));
}

std::vector<SectorColumn> columns(const StudyTable& table)
{
    const RankRanges* found = rangesOf(table);
    if (!found)
        return {};
    SectorColumn first{found->isExact ? Text::tr("Earliest rank") : Text::tr("Earliest rank found"),
                       Text::tr("Earliest")};
    SectorColumn last{found->isExact ? Text::tr("Latest rank") : Text::tr("Latest rank found"), Text::tr("Latest")};
    for (const auto [earliest, latest] : found->ranges) {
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

void load(const QJsonValue& saved, StudyTable& table)
{
    auto found = json::read<RankRanges>(saved);
    const int size = table.table->size();
    json::require(std::ssize(found.ranges) == size, "sectors");
    for (const auto [earliest, latest] : found.ranges)
        json::require(0 <= earliest && earliest <= latest && latest < size, "sectors");
    table.findings.set(std::move(found));
}

} // namespace

Analysis rankRangesAnalysis()
{
    return {
        .id = "rank-ranges",
        .command = Text::tr("Find &Rank Ranges"),
        .shortcut = u"Ctrl+R"_s,
        .help = Text::tr("Find each sector’s earliest and latest rank over all optimal orderings."),
        .title = Text::tr("Rank ranges"),
        .run = run,
        .isKnown = [](const StudyTable& table) { return rangesOf(table) && rangesOf(table)->isExact; },
        .summary = [](const StudyTable& table) { return rangesOf(table) ? describe(*rangesOf(table)) : QString(); },
        .columns = columns,
        .addToJson = addToJson,
        .save = [](const StudyTable& table) { return rangesOf(table) ? json::write(*rangesOf(table)) : QJsonValue(); },
        .load = load};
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
    QString text = Text::tr("The rank ranges are exact.");
    if (!found.isProven)
        text = Text::tr("The optimum is not proven, so the rank ranges are only those of the best orderings found.");
    else if (!found.isExact)
        text = Text::tr("Not every rank range is proven: each holds ranks that occur, and may be wider.");
    else if (found.isUnique())
        text = Text::tr("Only one ordering is optimal.");
    return text + wording::rounding({found.roundedTo});
}

} // namespace triangulum
