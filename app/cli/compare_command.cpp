#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/analysis_options.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "app/cli/waiting.h"
#include "app/export/result_json.h"
#include "app/prepare/preparation.h"
#include "app/study/document/moves.h"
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
    arguments.declare("time-limit", Text::tr("For each table, and again for each analysis. The default is 60."),
                      u"SECONDS"_s);
    arguments.declareThreads();
    arguments.declareSeed();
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

void addReversals(QJsonObject& json, const Comparison& comparison)
{
    const Moves moves(comparison);
    if (!moves.percent)
        return;
    const std::vector<Sector> sectors = comparison.commonSectors();
    QJsonArray ends;
    std::vector<QJsonArray> steps(comparison.items.size() - 1);
    for (const auto& [from, to, earlier, later] : moves.reversals) {
        const QJsonObject pair{{u"earlier"_s, sectors[earlier].code}, {u"later"_s, sectors[later].code}};
        if (to - from == steps.size())
            ends << pair;
        if (to - from == 1)
            steps[from] << pair;
    }
    QJsonArray list;
    for (const QJsonArray& step : steps)
        list.append(step);
    json[u"firm_reversals"] = ends;
    json[u"firm_reversals_by_step"] = list;
}

/// `runs` are those that solved the tables, whatever orderings are compared.
void printJson(const Comparison& withFlows, const Comparison& runs, QJsonObject json)
{
    addReversals(json, withFlows);
    const Comparison comparison(withFlows.items, Comparison::Scope::AllSectors);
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

    const Moves moves(comparison);
    if (!moves.percent)
        return;
    const std::vector<Sector> sectors = comparison.commonSectors();
    terminal::print(u'\n' + countReversals(moves, comparison));
    if (!moves.movers.empty())
        terminal::print(Text::tr("The sectors with most firm reversals:"));
    for (const int mover : moves.movers)
        terminal::print(u"  "_s + Text::tr("%1: from rank %2 to rank %3")
                                      .arg(sectors[mover].label())
                                      .arg(comparison.ranks.front()[mover] + 1)
                                      .arg(comparison.ranks.back()[mover] + 1));
}

void noteUnmatched(const Comparison& comparison, bool isJson)
{
    if (!comparison.apart.isEmpty())
        terminal::note(isJson ? Text::tr("Sectors without flows count towards τ and ρ here, though they may stand "
                                         "anywhere. --drop-empty leaves them out.")
                              : wording::setApart(comparison.apart));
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

    const std::vector<Analysis> analyses = wantedAnalyses(arguments, Analysis::Subject::Comparison, outputs.exports());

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

    console::catchInterrupt();
    std::vector<OrderingId> compared;
    for (const TableId id : tables) {
        noteReading(*workspace.study.table(id), workspace.study.table(id)->name() + u": "_s);
        // A study's constraints stay with it, but what is compared is the optimum.
        compared.push_back(workspace.runs.start(id, plan));
        waitFor(workspace);
    }
    workspace.selection.setTicked(compared);
    const Comparison runs(workspace.study, compared);
    noteUnmatched(runs, arguments.has("json"));
    const QStringList doubts = wording::doubts(runs);
    for (const QString& doubt : doubts)
        terminal::note(doubt);
    if (!doubts.isEmpty() && !workspace.selection.unlikeTables().empty())
        terminal::note(Text::tr("--common-sectors adds the tables up to sectors that they share."));

    QJsonObject json;
    std::map<std::string, Comparison> ofAnalysis;
    for (const Analysis& analysis : analyses) {
        const auto take = [&](const AnalysisResult& result, const std::vector<OrderingId>& added) {
            terminal::note(result.remark);
            for (const QString& key : result.json.keys())
                json[key] = result.json[key];
            ofAnalysis.emplace(analysis.id, Comparison(workspace.study, added));
            if (analysis.givesOptima)
                compared = added;
        };
        for (const TableId id : analysis.testsMoves ? tables : std::vector<TableId>()) {
            workspace.analyses.start(analysis, {id}, analysisSettings(arguments));
            waitFor(workspace);
            terminal::note(workspace.study.table(id)->name() + u": "_s + analysis.summary(*workspace.study.table(id)));
        }
        if (!analysis.testsMoves)
            workspace.analyses.start(analysis, tables, settings, take);
        waitFor(workspace);
    }

    const Comparison comparison(workspace.study, compared, outputs.convention());
    if (outputs.convention().isReversed())
        workspace.selection.setConvention(outputs.convention());
    if (arguments.has("json"))
        printJson(comparison, runs, json);
    else
        printText(comparison);
    workspace.selection.setCurrent(compared.back());
    view.tab = u"compare"_s;
    outputs.write(comparison, workspace.snapshot(view), ofAnalysis);
}

} // namespace

Command compareCommand()
{
    return {u"compare"_s, Text::tr("Triangulate several tables, and say how far their orderings agree."), declare,
            compare};
}

} // namespace triangulum
