#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/analysis_options.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "app/cli/waiting.h"
#include "app/export/result_json.h"
#include "app/prepare/preparation.h"
#include "app/study/document/wording.h"
#include "solverlib/methods/registry.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Correlations = std::vector<std::vector<RankCorrelation>>;
using Coefficient = std::optional<double> RankCorrelation::*;

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    arguments.allowSeveralFiles();
    declareSteps(arguments, true);
    declareWeighting(arguments);
    declareAnalyses(arguments, Analysis::Subject::Comparison);
    arguments.declare("time-limit", Text::tr("For each table, and again for aligning. The default is 60."),
                      u"SECONDS"_s);
    arguments.declareThreads();
    Outputs::declare(arguments, Outputs::Subject::Comparison);
    arguments.declareJson();
}

QJsonArray toJson(const Correlations& matrix, Coefficient coefficient)
{
    QJsonArray rows;
    for (const std::vector<RankCorrelation>& values : matrix) {
        QJsonArray row;
        for (const RankCorrelation& value : values)
            row << (value.*coefficient ? QJsonValue(*(value.*coefficient)) : QJsonValue());
        rows.append(row);
    }
    return rows;
}

void print(const QString& title, const Correlations& matrix, Coefficient coefficient)
{
    QList<QStringList> rows{{QString()}};
    for (const std::vector<RankCorrelation>& values : matrix) {
        rows.front() << QString::number(rows.size());
        QStringList row{rows.front().back()};
        for (const RankCorrelation& value : values)
            row << wording::correlation(value.*coefficient);
        rows << row;
    }
    terminal::print(u'\n' + title);
    terminal::printColumns(rows, std::string(matrix.size() + 1, 'r'));
}

/// `runs` are those that solved the tables, whatever orderings are compared.
void printJson(const Comparison& comparison, const Comparison& runs, QJsonObject json)
{
    QJsonArray results;
    for (std::size_t i = 0; i < runs.items.size(); ++i)
        results << resultJson(*comparison.items[i].table, *comparison.items[i].ordering, *runs.items[i].ordering->run);
    const Correlations matrix = comparison.correlations();
    json[u"matched"] = comparison.match.count();
    QJsonArray shares;
    std::ranges::copy(comparison.flowShares, std::back_inserter(shares));
    json[u"matched_flow"] = shares;
    json[u"warnings"] = QJsonArray::fromStringList(wording::doubts(comparison));
    json[u"kendall"] = toJson(matrix, &RankCorrelation::kendall);
    json[u"spearman"] = toJson(matrix, &RankCorrelation::spearman);
    json[u"results"] = results;
    terminal::print(json);
}

void printText(const Comparison& comparison)
{
    QList<QStringList> rows;
    for (const Compared& item : comparison.items)
        rows.push_back({QString::number(rows.size() + 1), item.title, wording::headline(*item.table, *item.ordering)});
    terminal::printColumns(rows, "rll");
    terminal::print(u'\n' + Text::tr("Sectors in common: %1").arg(comparison.match.count()));
    terminal::print(wording::basis(comparison));
    const Correlations matrix = comparison.correlations();
    print(Text::tr("Kendall’s τ"), matrix, &RankCorrelation::kendall);
    print(Text::tr("Spearman’s ρ"), matrix, &RankCorrelation::spearman);
}

void noteUnmatched(const Comparison& comparison)
{
    for (std::size_t t = 0; t < comparison.items.size(); ++t)
        if (const QStringList& labels = comparison.match.unmatched[t]; !labels.isEmpty())
            terminal::note(Text::tr("%1: not in every table, and so not compared: %2.")
                               .arg(comparison.items[t].table->name(), labels.join(u"; "_s)));
}

std::vector<TableId> addInCommonSectors(Workspace& workspace, const std::vector<TableId>& tables,
                                        const Arguments& arguments)
{
    const std::optional<std::vector<Step>> common = stepsToCommonSectors(workspace.tablesOf(tables));
    if (!common)
        throw UserError(Text::tr("The codes of these tables give no common sectors. Group their sectors in the window, "
                                 "or give --group a concordance that names the sectors of all of them."));
    std::vector steps(tables.size(), StepOptions::afterCommonSectors(arguments));
    for (std::size_t t = 0; t < tables.size(); ++t)
        steps[t].push_back((*common)[t]);
    return workspace.editor.addTables({}, workspace.preparation(tables, steps)({}));
}

void compare(const Arguments& arguments)
{
    checkSteps(arguments);
    AnalysisSettings settings = analysisSettings(arguments);
    settings.seconds = settings.seconds.value_or(60);
    const RunPlan plan{&methods().front(), {.limits = {settings.seconds}, .threads = settings.threads}};
    const Outputs outputs(arguments, Outputs::Subject::Comparison);

    Workspace workspace(1);
    std::vector<TableId> tables;
    StudyView view;
    for (const QString& file : arguments.files()) {
        const Input input(arguments, file);
        if (tables.empty())
            view = input.view();
        std::ranges::copy(input.addTo(workspace), std::back_inserter(tables));
    }
    if (tables.size() < 2)
        throw UserError(Text::tr("A comparison needs two tables at least: two files, or one that holds several."));

    if (arguments.has("common-sectors"))
        tables = addInCommonSectors(workspace, tables, arguments);

    catchInterrupt();
    std::vector<OrderingId> compared;
    for (const TableId id : tables) {
        noteReading(*workspace.study.table(id), workspace.study.table(id)->name() + u": "_s);
        // A study's constraints stay with it, but what is compared is the optimum.
        compared.push_back(workspace.runs.start(id, plan));
        waitFor(workspace);
    }
    workspace.selection.setTicked(compared);
    const Comparison runs(workspace.study, compared);
    noteUnmatched(runs);
    const QStringList doubts = wording::doubts(runs);
    for (const QString& doubt : doubts)
        terminal::note(doubt);
    if (!doubts.isEmpty() && !workspace.selection.unlikeTables().empty())
        terminal::note(Text::tr("--common-sectors adds the tables up to sectors that they share."));

    QJsonObject json;
    const auto take = [&](const AnalysisResult& result, const std::vector<OrderingId>& added) {
        terminal::note(result.remark);
        for (const QString& key : result.json.keys())
            json[key] = result.json[key];
        compared = added;
    };
    for (const Analysis& analysis : wantedAnalyses(arguments, Analysis::Subject::Comparison, outputs.exports())) {
        workspace.analyses.start(analysis, tables, settings, take);
        waitFor(workspace);
    }

    const Comparison comparison(workspace.study, compared);
    if (arguments.has("json"))
        printJson(comparison, runs, json);
    else
        printText(comparison);
    workspace.selection.setCurrent(compared.back());
    view.tab = u"compare"_s;
    outputs.write(comparison, workspace.snapshot(view));
}

} // namespace

Command compareCommand()
{
    return {u"compare"_s, Text::tr("Triangulate several tables, and say how far their orderings agree."), declare,
            compare};
}

} // namespace triangulum
