#include "app/cli/command.h"
#include "app/cli/interruptible.h"
#include "app/cli/parameter_text.h"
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
#include <QJsonArray>
#include <QThread>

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
    arguments.declare("method", Text::tr("One of %1. The first is the default.").arg(methodIds()), u"ID"_s);
    arguments.declare("set", Text::tr("Set a parameter of the method, as triangulum-cli methods lists them."),
                      u"NAME=VALUE"_s);
    arguments.declare("time-limit", Text::tr("End the run after this time."), u"SECONDS"_s);
    arguments.declare("iterations", Text::tr("End the run after this many iterations."), u"N"_s);
    arguments.declare("threads", Text::tr("Use this many threads. The default is one for each core."), u"N"_s);
    arguments.declare("seed", Text::tr("Start the random numbers from this. The default is 1."), u"N"_s);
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
            .limits = {arguments.number("time-limit", 1e-6, 1e9), arguments.whole("iterations", 1, most)},
            .seed = static_cast<std::uint64_t>(arguments.whole("seed", 0, most).value_or(1)),
            .threads = static_cast<int>(arguments.whole("threads", 1, 1024).value_or(QThread::idealThreadCount()))};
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
        heatmap.setContent(table.table, table.table->flows, ordering.order);
        exportFigure(path, heatmap.drawing(), table.table->name);
    }
    for (const QString& path : arguments.texts("convergence")) {
        Convergence convergence;
        convergence.setContent(table, ordering.id, Convergence::Clock::Iterations);
        exportFigure(path, convergence.drawing(), table.table->name);
    }
}

QJsonObject toJson(const StudyTable& table, const RunRecord& run)
{
    const Result& result = run.result;
    QJsonArray order;
    for (const int index : result.order) {
        const Sector& sector = table.table->sectors[index];
        order << QJsonObject{{u"index"_s, index}, {u"code"_s, sector.code}, {u"name"_s, sector.name}};
    }
    const std::optional<double> linearity = table.problem.linearity(result.objective);
    return {{u"sectors"_s, table.table->size()},
            {u"method"_s, toQString(run.method->id)},
            {u"status"_s, toQString(statusId(result.status))},
            {u"objective"_s, result.objective},
            {u"upper_bound"_s, result.upperBound},
            {u"gap"_s, relativeGap(result.objective, result.upperBound)},
            {u"tolerance"_s, table.problem.tolerance()},
            {u"linearity"_s, linearity ? QJsonValue(*linearity) : QJsonValue()},
            {u"off_diagonal"_s, table.problem.offDiagonal()},
            {u"iterations"_s, static_cast<qint64>(result.iterations)},
            {u"seconds"_s, result.seconds},
            {u"order"_s, order}};
}

void print(const StudyTable& table, const NamedOrdering& ordering, const RunRecord& run)
{
    terminal::print(wording::headline(table, ordering));
    terminal::print();
    terminal::printColumns({{Text::tr("Above the diagonal"), Text::number(run.result.objective, 12)},
                            {Text::tr("Upper bound"), Text::number(run.result.upperBound, 12)},
                            {Text::tr("Off the diagonal"), Text::number(table.problem.offDiagonal(), 12)},
                            {Text::tr("Method"), toQString(run.method->id)},
                            {Text::tr("Status"), wording::status(run)},
                            {Text::tr("Iterations"), Text::number(static_cast<double>(run.result.iterations))},
                            {Text::tr("Time"), Text::seconds(run.result.seconds)}},
                           "ll");
    terminal::print();
    QList<QStringList> rows{{Text::tr("Rank"), Text::tr("Sector")}};
    for (const int index : run.result.order)
        rows.push_back({QString::number(rows.size()), table.table->sectors[index].label()});
    terminal::printColumns(rows, "rl");
}

void solveTable(const Arguments& arguments)
{
    const Method& method = chosenMethod(arguments);
    const Settings settings = chosenSettings(arguments, method);
    checkOutputs(arguments);

    StudyTable table(readChosenTable(arguments));
    catchInterrupt();
    terminal::note(Text::tr("Read %1.").arg(describeSource(*table.table)));
    for (const QString& note : table.table->provenance.notes)
        terminal::note(note);

    const NamedOrdering& ordering = table.orderings.emplace_back(solveInterruptibly(table.problem, method, settings));
    const RunRecord run = ordering.run.value_or(RunRecord());
    if (run.isProof() && table.problem.tolerance() > 0)
        terminal::note(wording::tolerance(table.problem));
    if (arguments.has("json"))
        terminal::print(toJson(table, run));
    else
        print(table, ordering, run);
    writeOutputs(arguments, table, ordering);
}

} // namespace

Command solveCommand()
{
    return {u"solve"_s, Text::tr("Triangulate a table, and write the result and its figures."), declare, solveTable};
}

} // namespace triangulum
