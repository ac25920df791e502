#include "app/cli/input.h"
#include "app/cli/interruptible.h"
#include "app/cli/outputs.h"
#include "app/cli/result_output.h"
#include "app/cli/run_options.h"
#include "app/cli/terminal.h"
#include "app/export/result_json.h"
#include "app/study/wording.h"
#include "app/table/text.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    declareWeighting(arguments);
    declareRunOptions(arguments);
    declareConstraints(arguments);
    arguments.declare("log", Text::tr("Also print the log of phases, which branch-and-cut keeps."));
    Outputs::declare(arguments, Outputs::Subject::OneTable);
    arguments.declareJson();
}

void solveTable(const Arguments& arguments)
{
    const RunPlan plan = chosenPlan(arguments);
    const Outputs outputs(arguments, Outputs::Subject::OneTable);
    const Input input(arguments, arguments.file());
    StudyTable table = input.load(input.theOnlyTable());
    applyConstraints(arguments, table);

    catchInterrupt();
    noteReading(table);
    solveInterruptibly(table, plan);
    if (table.hasProof() && table.problem.tolerance() > 0)
        terminal::note(wording::tolerance(table.problem));
    if (arguments.has("rank-ranges") || outputs.needRanges())
        runInterruptibly([&](const std::stop_token& stop) { addRankRanges(table, plan.settings, stop); });
    if (table.ranges)
        terminal::note(wording::ranges(*table.ranges));

    const Batch batch = batchesOf(table).back();
    if (arguments.has("json"))
        terminal::print(resultJson(table, *batch.best, arguments.has("log")));
    else
        printResult(table, batch, arguments.has("log"));
    SavedStudy study;
    input.mergeInto(study, input.theOnlyTable(), table);
    outputs.write(Comparison({{table, *batch.best}}), study);
}

} // namespace

Command solveCommand()
{
    return {u"solve"_s, Text::tr("Triangulate a table, and write the result and its figures."), declare, solveTable};
}

} // namespace triangulum
