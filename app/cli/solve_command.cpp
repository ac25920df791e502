#include "app/base/text.h"
#include "app/cli/analysis_options.h"
#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"
#include "app/cli/result_output.h"
#include "app/cli/run_options.h"
#include "app/cli/terminal.h"
#include "app/cli/waiting.h"
#include "app/export/result_json.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/wording.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    declareSteps(arguments);
    declareWeighting(arguments);
    declareRunOptions(arguments);
    declareAnalyses(arguments, Analysis::Subject::OneTable);
    declareConstraints(arguments);
    arguments.declare("log", Text::tr("Also print the log of phases, which branch-and-cut keeps."));
    Outputs::declare(arguments, Outputs::Subject::OneTable);
    arguments.declareJson();
}

void solveTable(const Arguments& arguments)
{
    checkSteps(arguments);
    const RunPlan plan = chosenPlan(arguments);
    const Outputs outputs(arguments, Outputs::Subject::OneTable);
    const std::vector<Analysis> analyses = wantedAnalyses(arguments, Analysis::Subject::OneTable, outputs.exports());
    const AnalysisSettings settings = analysisSettings(arguments);
    const Input input(arguments, arguments.file());
    input.requireOneTable();
    Workspace workspace(1);
    const TableId id = input.addTo(workspace).front();
    const StudyTable& table = *workspace.study.table(id);
    workspace.editor.setConstraints(id, chosenConstraints(arguments, table));

    console::catchInterrupt();
    noteReading(table);
    if (!table.constraints.empty())
        terminal::note(Text::tr("Constraints: %1.").arg(describe(table.constraints, *table.table)));
    workspace.triangulate(id, plan);
    waitFor(workspace);
    if (table.hasProof() && table.problem.tolerance() > 0)
        terminal::note(wording::tolerance(table.problem));

    for (const Analysis& analysis : analyses) {
        workspace.analyses.start(analysis, {id}, settings, [](const AnalysisResult& result, const auto&) {
            if (!result.remark.isEmpty())
                terminal::note(result.remark);
        });
        waitFor(workspace);
    }
    for (const Export& kind : outputs.exports()) {
        for (const Analysis& analysis : kind.missingAnalyses(table)) {
            workspace.analyses.start(analysis, {id}, settings);
            waitFor(workspace);
        }
    }
    for (const QStringList& summary : analysisSummaries(table))
        terminal::note(summary.back());

    const RunGroup group = runGroupsOf(table).back();
    if (arguments.has("json"))
        terminal::print(resultJson(table, *group.best, arguments.has("log")));
    else
        printResult(table, group, outputs.convention(), arguments.has("log"));
    workspace.selection.setCurrent(group.best->id);
    if (outputs.convention().isReversed())
        workspace.selection.setConvention(outputs.convention());
    outputs.write(Comparison({{table, *group.best}}), workspace.snapshot(input.view()));
}

} // namespace

Command solveCommand()
{
    return {u"solve"_s, Text::tr("Triangulate a table, and write the result and its figures."), declare, solveTable};
}

} // namespace triangulum
