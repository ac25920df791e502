#include "app/cli/command.h"
#include "app/cli/interruptible.h"
#include "app/cli/result_output.h"
#include "app/cli/terminal.h"
#include "app/study/comparison.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/table/user_error.h"
#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/methods/registry.h"

#include <QJsonArray>
#include <QLocale>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Correlation = std::optional<double> (*)(std::span<const int>, std::span<const int>);
using Correlations = std::vector<std::vector<std::optional<double>>>;

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    arguments.allowSeveralFiles();
    declareWeighting(arguments);
    arguments.declare("align", Text::tr("Among each table’s optimal orderings, take those that agree most."));
    arguments.declare("time-limit", Text::tr("For each table, and again for aligning. The default is 60."),
                      u"SECONDS"_s);
    arguments.declareThreads();
    arguments.declareJson();
}

std::vector<StudyTable> readTables(const Arguments& arguments)
{
    std::vector<StudyTable> tables;
    for (const QString& file : arguments.files())
        for (const TablePtr& table : readChosenTables(arguments, file))
            tables.push_back(weighted(arguments, table));
    if (tables.size() < 2)
        throw UserError(Text::tr("A comparison needs two tables at least: two files, or one that holds several."));
    return tables;
}

/// The run's bound still holds, but its proof carries over only to an ordering that is as good.
void replaceOrder(StudyTable& table, const Ordering& order)
{
    NamedOrdering& ordering = table.orderings.back();
    Result& result = ordering.run->result;
    const double objective = table.problem.objective(order);
    if (result.status == Status::Optimal && !table.isOptimal(objective))
        result.status = Status::Finished;
    result.order = order;
    result.objective = ordering.objective = objective;
    ordering.order = std::make_shared<const Ordering>(order);
}

Correlations correlate(const std::vector<StudyTable>& tables, const SectorMatch& match, Correlation correlation)
{
    std::vector<std::vector<int>> ranks;
    for (std::size_t t = 0; t < tables.size(); ++t)
        ranks.push_back(match.ranksIn(t, *tables[t].orderings.back().order));
    Correlations matrix(tables.size());
    for (std::size_t t = 0; t < tables.size(); ++t)
        for (const std::vector<int>& other : ranks)
            matrix[t].push_back(correlation(ranks[t], other));
    return matrix;
}

QJsonArray toJson(const Correlations& matrix)
{
    QJsonArray rows;
    for (const auto& values : matrix) {
        QJsonArray row;
        for (const std::optional<double>& value : values)
            row << (value ? QJsonValue(*value) : QJsonValue());
        rows.append(row);
    }
    return rows;
}

void print(const QString& title, const Correlations& matrix)
{
    QList<QStringList> rows{{QString()}};
    for (const auto& values : matrix) {
        rows.front() << QString::number(rows.size());
        QStringList row{rows.front().back()};
        for (const std::optional<double>& value : values)
            row << (value ? QLocale().toString(*value, 'f', 3) : u"–"_s);
        rows << row;
    }
    terminal::print(u'\n' + title);
    terminal::printColumns(rows, std::string(matrix.size() + 1, 'r'));
}

void compare(const Arguments& arguments)
{
    const double seconds = arguments.timeLimit().value_or(60);
    const RunPlan plan{&methods().front(), {.limits = {seconds}, .threads = arguments.threads()}};
    std::vector<StudyTable> tables = readTables(arguments);
    catchInterrupt();

    std::vector<TablePtr> sources;
    for (StudyTable& table : tables) {
        sources.push_back(table.table);
        noteReading(table, table.name() + u": "_s);
        solveInterruptibly(table, plan);
    }
    const SectorMatch match(sources);
    for (std::size_t t = 0; t < tables.size(); ++t)
        if (!match.unmatched[t].isEmpty())
            terminal::note(Text::tr("%1: not in every table, and so not compared: %2.")
                               .arg(tables[t].name(), match.unmatched[t].join(u"; "_s)));

    QJsonObject json{{u"matched"_s, match.count()}};
    if (arguments.has("align")) {
        AlignedOrders aligned;
        runInterruptibly(
            [&](const std::stop_token& stop) { aligned = alignTables(tables, match, Budget(seconds, stop)); });
        terminal::note(wording::alignment(aligned));
        QJsonArray units;
        for (std::size_t t = 0; t < tables.size(); ++t) {
            // When the time ran out, the alignment's own ordering may be the worse one.
            if (aligned.roundedTo[t] > 0 || tables[t].problem.objective(aligned.orders[t]) >= tables[t].bestObjective())
                replaceOrder(tables[t], aligned.orders[t]);
            units << aligned.roundedTo[t];
        }
        json[u"alignment"] = QJsonObject{{u"proven"_s, aligned.isProven}, {u"rounded_to"_s, units}};
    }

    const Correlations kendall = correlate(tables, match, kendallTau);
    const Correlations spearman = correlate(tables, match, spearmanRho);
    if (arguments.has("json")) {
        QJsonArray results;
        for (const StudyTable& table : tables)
            results << resultJson(table, batchesOf(table).front(), {});
        json[u"kendall"] = toJson(kendall);
        json[u"spearman"] = toJson(spearman);
        json[u"results"] = results;
        terminal::print(json);
        return;
    }
    QList<QStringList> rows;
    for (const StudyTable& table : tables)
        rows.push_back(
            {QString::number(rows.size() + 1), table.name(), wording::headline(table, table.orderings.back())});
    terminal::printColumns(rows, "rll");
    terminal::print(u'\n' + Text::tr("Sectors in common: %1").arg(match.count()));
    print(Text::tr("Kendall’s τ"), kendall);
    print(Text::tr("Spearman’s ρ"), spearman);
}

} // namespace

Command compareCommand()
{
    return {u"compare"_s, Text::tr("Triangulate several tables, and say how far their orderings agree."), declare,
            compare};
}

} // namespace triangulum
