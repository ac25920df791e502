#include "app/study/analyses/baseline.h"

#include "app/base/json_fields.h"
#include "app/base/text.h"
#include "solverlib/analysis/baseline.h"

using namespace Qt::StringLiterals;

namespace triangulum {

// clang-format off
template <> inline constexpr std::tuple json::fields<Baseline>{
    json::Field{"seed", &Baseline::seed}, json::Field{"wanted", &Baseline::wanted},
    json::Field{"linearities", &Baseline::linearities}, json::Field{"ceiling", &Baseline::ceiling}};
// clang-format on

namespace {

constexpr double defaultSeconds = 600;

const Baseline* findingOf(const StudyTable& table)
{
    return table.findings.get<Baseline>();
}

AnalysisResult run(const AnalysisTask& task)
{
    const auto show = [&](const Baseline& soFar) {
        task.control.onProgress(static_cast<double>(soFar.linearities.size()) / soFar.wanted);
        task.showSoFar(AnalysisResult::of(soFar));
    };
    const Budget budget(task.settings.seconds.value_or(defaultSeconds), task.control.stop);
    return AnalysisResult::of(
        findBaseline(task.tables.front().problem, task.settings.seed, budget, task.settings.threads, show));
}

QString summary(const StudyTable& table)
{
    const Baseline* found = findingOf(table);
    if (!found)
        return {};
    if (!found->ceiling)
        return Text::tr("The table has no linearity, and so no baseline.");
    QString ceiling = Text::tr("The ceiling, with every pair’s larger flow running forward, is %1.")
                          .arg(Text::percent(*found->ceiling));
    if (!found->mean())
        return ceiling;
    return Text::tr("With each pair’s flows swapped at random, linearity is %1 on average, and %2 at the 95th "
                    "percentile of %n draw(s). Those tables were ordered without a proof, so the true figures "
                    "may be slightly higher.",
                    nullptr, static_cast<int>(found->linearities.size()))
               .arg(Text::percent(*found->mean()), Text::percent(*found->high())) +
           u' ' + ceiling;
}

void addToJson(const StudyTable& table, QJsonObject& result, std::vector<QJsonObject>&)
{
    if (const Baseline* found = findingOf(table))
        result[u"baseline"] = QJsonObject{{u"draws"_s, static_cast<int>(found->linearities.size())},
                                          {u"linearity_mean"_s, json::write(found->mean())},
                                          {u"linearity_high"_s, json::write(found->high())},
                                          {u"ceiling"_s, json::write(found->ceiling)}};
}

} // namespace

Analysis baselineAnalysis()
{
    return {
        .id = "baseline",
        .command = Text::tr("Is This Linearity &High?"),
        .shortcut = u"Ctrl+B"_s,
        .help = Text::tr("Find how linear the table would be by chance, and how linear it could be at most."),
        .title = Text::tr("Baseline"),
        .run = run,
        .isKnown =
            [](const StudyTable& table, const AnalysisSettings& settings) {
                return findingOf(table) && findingOf(table)->isComplete() && findingOf(table)->seed == settings.seed;
            },
        .summary = summary,
        .addToJson = addToJson,
        .save =
            [](const StudyTable& table) { return findingOf(table) ? json::write(*findingOf(table)) : QJsonValue(); },
        .flags =
            [](const StudyTable& table) { return findingOf(table) ? QStringList{u"--baseline"_s} : QStringList(); },
        .load = [](const QJsonValue& saved, StudyTable& table) { table.findings.set(json::read<Baseline>(saved)); }};
}

} // namespace triangulum
