#include "app/cli/input.h"
#include "app/cli/interruptible.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "app/export/result_json.h"
#include "app/study/comparison.h"
#include "app/study/wording.h"
#include "app/table/text.h"
#include "app/table/user_error.h"
#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/methods/registry.h"

#include <QJsonArray>

#include <deque>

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
    Outputs::declare(arguments, Outputs::Subject::Comparison);
    arguments.declareJson();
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

Correlations correlate(const Comparison& comparison, Correlation correlation)
{
    Correlations matrix;
    for (const std::vector<int>& ranks : comparison.ranks) {
        matrix.emplace_back();
        for (const std::vector<int>& other : comparison.ranks)
            matrix.back().push_back(correlation(ranks, other));
    }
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
            row << (value ? Text::locale().toString(*value, 'f', 3) : u"–"_s);
        rows << row;
    }
    terminal::print(u'\n' + title);
    terminal::printColumns(rows, std::string(matrix.size() + 1, 'r'));
}

void printJson(const Comparison& comparison, QJsonObject json)
{
    QJsonArray results;
    for (const Compared& item : comparison.items)
        results << resultJson(*item.table, *item.ordering);
    json[u"matched"] = comparison.match.count();
    json[u"kendall"] = toJson(correlate(comparison, kendallTau));
    json[u"spearman"] = toJson(correlate(comparison, spearmanRho));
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
    print(Text::tr("Kendall’s τ"), correlate(comparison, kendallTau));
    print(Text::tr("Spearman’s ρ"), correlate(comparison, spearmanRho));
}

AlignedOrders align(std::vector<StudyTable>& tables, const SectorMatch& match, double seconds)
{
    AlignedOrders aligned;
    runInterruptibly([&](const std::stop_token& stop) { aligned = alignTables(tables, match, Budget(seconds, stop)); });
    terminal::note(wording::alignment(aligned));
    for (std::size_t t = 0; t < tables.size(); ++t)
        replaceOrder(tables[t], aligned.orders[t]);
    return aligned;
}

QJsonObject toJson(const AlignedOrders& aligned)
{
    QJsonArray units;
    for (const double unit : aligned.roundedTo)
        units << unit;
    return {{u"proven"_s, aligned.isProven}, {u"rounded_to"_s, units}};
}

/// The numbers of the compared orderings, counted through all the tables of the study.
std::vector<int> ticksFor(const Comparison& comparison, const SavedStudy& study)
{
    std::vector<int> ticks;
    int count = 0;
    for (const StudyTable& table : study.tables) {
        count += static_cast<int>(table.orderings.size());
        const auto isOfTable = [&](const Compared& item) { return item.table->weights == table.weights; };
        if (std::ranges::any_of(comparison.items, isOfTable))
            ticks.push_back(count - 1);
    }
    return ticks;
}

void compare(const Arguments& arguments)
{
    const double seconds = arguments.timeLimit().value_or(60);
    const RunPlan plan{&methods().front(), {.limits = {seconds}, .threads = arguments.threads()}};
    const Outputs outputs(arguments, Outputs::Subject::Comparison);
    std::deque<Input> inputs;
    std::vector<StudyTable> tables;
    for (const QString& file : arguments.files())
        for (const FoundTable& found : inputs.emplace_back(arguments, file).chosen())
            tables.push_back(inputs.back().load(found));
    if (tables.size() < 2)
        throw UserError(Text::tr("A comparison needs two tables at least: two files, or one that holds several."));

    catchInterrupt();
    std::vector<TablePtr> sources;
    for (StudyTable& table : tables) {
        sources.push_back(table.table);
        table.id = TableId{static_cast<int>(sources.size())};
        noteReading(table, table.name() + u": "_s);
        // A study's constraints stay with it, but what is compared is the optimum.
        const Constraints constraints = std::exchange(table.constraints, {});
        solveInterruptibly(table, plan);
        table.constraints = constraints;
    }
    const SectorMatch match(sources);
    for (std::size_t t = 0; t < tables.size(); ++t)
        if (!match.unmatched[t].isEmpty())
            terminal::note(Text::tr("%1: not in every table, and so not compared: %2.")
                               .arg(tables[t].name(), match.unmatched[t].join(u"; "_s)));
    QJsonObject json;
    QString remark;
    if (arguments.has("align")) {
        const AlignedOrders aligned = align(tables, match, seconds);
        json[u"alignment"] = toJson(aligned);
        remark = wording::alignment(aligned);
    }

    SavedStudy study;
    std::vector<Compared> items;
    for (const Input& input : inputs) {
        for (const FoundTable& found : input.chosen()) {
            const StudyTable& table = tables[items.size()];
            items.emplace_back(table, table.orderings.back());
            input.mergeInto(study, found, table);
        }
    }
    const Comparison comparison(std::move(items));
    if (arguments.has("json"))
        printJson(comparison, json);
    else
        printText(comparison);
    study.view.tab = u"compare"_s;
    study.view.ticked = ticksFor(comparison, study);
    study.view.remark = remark;
    outputs.write(comparison, study);
}

} // namespace

Command compareCommand()
{
    return {u"compare"_s, Text::tr("Triangulate several tables, and say how far their orderings agree."), declare,
            compare};
}

} // namespace triangulum
