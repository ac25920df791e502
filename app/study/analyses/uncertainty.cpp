#include "app/study/analyses/uncertainty.h"

#include "app/base/json_fields.h"
#include "app/base/text.h"
#include "app/study/document/uncertainty.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {

// clang-format off
template <> inline constexpr std::tuple json::fields<Draw>{
    json::Field{"order", &Draw::order}, json::Field{"linearity", &Draw::linearity}, json::Field{"proven", &Draw::isProven}};
// clang-format on

namespace {

constexpr double defaultSeconds = 600;

AnalysisParameter percentParameter()
{
    return {"uncertainty",
            u"PERCENT"_s,
            Text::tr("Each flow is uncertain by, in per cent"),
            {},
            0,
            DrawSettings::mostPercent,
            DrawSettings().percent};
}

AnalysisParameter drawsParameter()
{
    return {"draws",
            u"N"_s,
            Text::tr("Tables to draw"),
            Text::tr("With --uncertainty: how many tables to draw. The default is 200."),
            1,
            DrawSettings::mostDraws,
            static_cast<double>(DrawSettings().wanted),
            true};
}

DrawSettings drawSettings(const AnalysisSettings& settings)
{
    return {settings.valueOf(percentParameter()), static_cast<int>(settings.valueOf(drawsParameter())), settings.seed};
}

const Uncertainty* findingOf(const StudyTable& table)
{
    return table.findings.get<Uncertainty>();
}

AnalysisResult run(const AnalysisTask& task)
{
    const StudyTable& table = task.tables.front();
    const auto resultOf = [&](const Draws& draws) {
        return draws.finished.empty() ? AnalysisResult{.remark = Text::tr("No draw was finished.")}
                                      : AnalysisResult::of(Uncertainty(draws, table.apart));
    };
    const auto show = [&](const Draws& soFar) {
        task.control.onProgress(static_cast<double>(soFar.finished.size()) / soFar.settings.wanted);
        task.showSoFar(resultOf(soFar));
    };
    const Budget budget(task.settings.seconds.value_or(defaultSeconds), task.control.stop);
    return resultOf(solveDraws(table.problem, drawSettings(task.settings), budget, task.settings.threads, show,
                               table.hasRuns() ? *table.best().order : Ordering()));
}

bool isKnown(const StudyTable& table, const AnalysisSettings& settings)
{
    return findingOf(table) && findingOf(table)->draws.isComplete() &&
           findingOf(table)->draws.settings == drawSettings(settings);
}

QString summary(const StudyTable& table)
{
    const Uncertainty* found = findingOf(table);
    if (!found)
        return {};
    const Draws& draws = found->draws;
    const auto count = static_cast<int>(draws.finished.size());
    QStringList sentences{Text::tr("Each flow is taken to be uncertain by %1 %, in %n draw(s).", nullptr, count)
                              .arg(Text::number(draws.settings.percent))};
    if (!draws.isComplete())
        sentences << Text::tr("That is fewer than the %1 asked for.").arg(draws.settings.wanted);
    if (draws.provenCount() < count)
        sentences << Text::tr("Draws that ended without a proof, which may make ranks look firmer than they are: %1.")
                         .arg(count - draws.provenCount());
    if (found->firmShare)
        sentences << Text::tr("%1 of the pairs of sectors are firm.").arg(Text::percent(*found->firmShare, 0));
    if (const auto linearities = found->firmness.linearities())
        sentences << Text::tr("Linearity is %1 to %2 in nine draws of ten.")
                         .arg(Text::percent(linearities->low), Text::percent(linearities->high));
    return sentences.join(u' ');
}

/// These count the ranks of the whole ordering, as the lists that they stand in do.
std::vector<SectorColumn> columns(const StudyTable& table, Convention convention)
{
    if (!findingOf(table))
        return {};
    std::vector<SectorColumn> three{{Text::tr("Mean rank"), Text::tr("Mean")},
                                    {Text::tr("Rank, 5th percentile"), Text::tr("Low")},
                                    {Text::tr("Rank, 95th percentile"), Text::tr("High")}};
    const Firmness whole(findingOf(table)->draws);
    for (int sector = 0; sector < whole.size(); ++sector) {
        const auto [low, high] = convention.turned(whole.interval(sector), whole.size());
        three[0].values.push_back(convention.turned(whole.meanRank(sector), whole.size()) + 1);
        three[1].values.push_back(low + 1);
        three[2].values.push_back(high + 1);
    }
    return three;
}

void addToJson(const StudyTable& table, QJsonObject& result, std::vector<QJsonObject>& sectors)
{
    const Uncertainty* found = findingOf(table);
    if (!found)
        return;
    const auto linearities = found->firmness.linearities();
    result[u"uncertainty"] = QJsonObject{{u"percent"_s, found->draws.settings.percent},
                                         {u"draws"_s, found->firmness.drawCount()},
                                         {u"proven"_s, found->draws.provenCount()},
                                         {u"linearity_low"_s, linearities ? linearities->low : QJsonValue()},
                                         {u"linearity_high"_s, linearities ? linearities->high : QJsonValue()},
                                         {u"firm_pairs"_s, json::write(found->firmShare)}};
    const std::vector<SectorColumn> ranks = columns(table, {});
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        sectors[i][u"rank_mean"] = ranks[0].values[i];
        sectors[i][u"rank_low"] = ranks[1].values[i];
        sectors[i][u"rank_high"] = ranks[2].values[i];
    }
}

QJsonValue save(const StudyTable& table)
{
    if (!findingOf(table))
        return {};
    const auto& [settings, finished] = findingOf(table)->draws;
    return QJsonObject{{u"percent"_s, settings.percent},
                       {u"wanted"_s, settings.wanted},
                       {u"seed"_s, json::write(settings.seed)},
                       {u"draws"_s, json::write(finished)}};
}

void load(const QJsonValue& saved, StudyTable& table)
{
    const Draws draws{{json::read<double>(saved[u"percent"]), json::read<int>(saved[u"wanted"]),
                       json::read<std::uint64_t>(saved[u"seed"])},
                      json::read<std::vector<Draw>>(saved[u"draws"])};
    json::require(!draws.finished.empty() &&
                  std::ssize(draws.finished) <= std::min(draws.settings.wanted, DrawSettings::mostDraws));
    for (const Draw& draw : draws.finished)
        json::require(isPermutation(draw.order, table.table->size()));
    table.findings.set(Uncertainty(draws, table.apart));
}

QStringList flags(const StudyTable& table)
{
    if (!findingOf(table))
        return {};
    const Draws& draws = findingOf(table)->draws;
    return {u"--uncertainty %1 --draws %2"_s.arg(Text::exact(draws.settings.percent)).arg(draws.finished.size())};
}

} // namespace

Analysis uncertaintyAnalysis()
{
    return {.id = "uncertainty",
            .command = Text::tr("How &Firm Are the Ranks…"),
            .shortcut = u"Ctrl+U"_s,
            .help = Text::tr("Draw many tables in which each flow is off by about this many per cent, solve each, and "
                             "see which ranks stay."),
            .title = Text::tr("Uncertainty"),
            .parameters = {percentParameter(), drawsParameter()},
            .testsMoves = true,
            .run = run,
            .isKnown = isKnown,
            .summary = summary,
            .columns = columns,
            .addToJson = addToJson,
            .save = save,
            .flags = flags,
            .load = load};
}

} // namespace triangulum
