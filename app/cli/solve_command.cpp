#include "app/cli/command.h"
#include "app/cli/interruptible.h"
#include "app/cli/parameter_text.h"
#include "app/cli/result_output.h"
#include "app/cli/terminal.h"
#include "app/export/figure_export.h"
#include "app/export/safe_file.h"
#include "app/export/table_export.h"
#include "app/figures/convergence.h"
#include "app/figures/heatmap.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/table/user_error.h"
#include "solverlib/methods/registry.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString methodIds()
{
    QStringList ids;
    for (const Method& method : methods())
        ids << toQString(method.id);
    return ids.join(u", "_s);
}

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    declareWeighting(arguments);
    arguments.declare("method", Text::tr("One of %1. The first is the default.").arg(methodIds()), u"ID"_s);
    arguments.declare("set", Text::tr("Set a parameter of the method, as triangulum-cli methods lists them."),
                      u"NAME=VALUE"_s);
    arguments.declare("time-limit", Text::tr("End the run after this time."), u"SECONDS"_s);
    arguments.declare("iterations", Text::tr("End the run after this many iterations."), u"N"_s);
    arguments.declareThreads();
    arguments.declareSeed();
    arguments.declare("seeds",
                      Text::tr("Run with this many seeds, counting up, and report the best, the mean and the spread."),
                      u"N"_s);
    arguments.declare("rank-ranges",
                      Text::tr("Also find each sector’s earliest and latest rank over all optimal orderings."));
    arguments.declare("log", Text::tr("Also print the log of phases, which branch-and-cut keeps."));
    arguments.declare("output", Text::tr("Write the triangulated table (.csv or .tsv)."), u"FILE"_s);
    arguments.declare("heatmap", Text::tr("Write the heatmap (.pdf, .svg or .png)."), u"FILE"_s);
    arguments.declare("convergence", Text::tr("Write the convergence plot (.pdf, .svg or .png)."), u"FILE"_s);
    arguments.declareJson();
}

const Method& chosenMethod(const Arguments& arguments)
{
    if (!arguments.has("method"))
        return methods().front();
    if (const Method* method = findMethod(arguments.text("method").toStdString()))
        return *method;
    throw UserError(Text::tr("There is no method %1. The methods are %2.")
                        .arg(Text::quoted(arguments.text("method")), methodIds()));
}

Settings chosenSettings(const Arguments& arguments, const Method& method)
{
    constexpr qint64 most = std::numeric_limits<qint64>::max();
    return {.parameters = parseParameters(method, arguments.texts("set")),
            .limits = {arguments.timeLimit(), arguments.whole("iterations", 1, most)},
            .seed = arguments.seed(),
            .threads = arguments.threads()};
}

/// Before solving, so that a slip does not cost the run.
void checkOutputs(const Arguments& arguments)
{
    for (const char* option : {"output", "heatmap", "convergence"}) {
        for (const QString& path : arguments.texts(option)) {
            requireExtension(path, option == std::string_view("output") ? tableExtensions() : figureExtensions());
            refuseToOverwrite(path, arguments.file());
            if (!QFileInfo(QFileInfo(path).path()).isDir())
                throw UserError(Text::tr("%1 cannot be written: its folder does not exist.").arg(path));
        }
    }
}

void writeOutputs(const Arguments& arguments, const StudyTable& table, const NamedOrdering& ordering)
{
    for (const QString& path : arguments.texts("output"))
        exportTable(path, *table.table, table.problem.weights(), *ordering.order);
    for (const QString& path : arguments.texts("heatmap")) {
        Heatmap heatmap;
        heatmap.setContent(table.table, table.weights, ordering.order);
        exportFigure(path, heatmap.drawing(), table.name());
    }
    for (const QString& path : arguments.texts("convergence")) {
        Convergence convergence;
        convergence.setContent(table, ordering.id, Convergence::Clock::Iterations);
        exportFigure(path, convergence.drawing(), table.name());
    }
}

void solveTable(const Arguments& arguments)
{
    const Method& method = chosenMethod(arguments);
    const RunPlan plan{&method, chosenSettings(arguments, method),
                       static_cast<int>(arguments.whole("seeds", 1, 10'000).value_or(1))};
    if (plan.seeds > 1 && !method.usesSeed)
        throw UserError(
            Text::tr("The method %1 draws no random numbers, so --seeds does not apply.").arg(toQString(method.id)));
    checkOutputs(arguments);

    StudyTable table = weighted(arguments, readChosenTable(arguments));
    catchInterrupt();
    noteReading(table);

    solveInterruptibly(table, plan);
    const Batch batch = batchesOf(table).front();
    if (table.hasProof() && table.problem.tolerance() > 0)
        terminal::note(wording::tolerance(table.problem));

    Extras extras{.hasLog = arguments.has("log")};
    if (arguments.has("rank-ranges")) {
        runInterruptibly([&](const std::stop_token& stop) {
            extras.ranges =
                findRankRanges(table.problem, Budget(arguments.timeLimit().value_or(RankRanges::defaultSeconds), stop),
                               arguments.threads());
        });
        terminal::note(wording::ranges(*extras.ranges));
    }
    if (arguments.has("json"))
        terminal::print(resultJson(table, batch, extras));
    else
        printResult(table, batch, extras);
    writeOutputs(arguments, table, *batch.best);
}

} // namespace

Command solveCommand()
{
    return {u"solve"_s, Text::tr("Triangulate a table, and write the result and its figures."), declare, solveTable};
}

} // namespace triangulum
