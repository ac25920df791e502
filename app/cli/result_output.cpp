#include "app/cli/result_output.h"

#include "app/cli/parameter_text.h"
#include "app/cli/terminal.h"
#include "app/study/wording.h"
#include "app/table/text.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QJsonArray phasesJson(const Result& result)
{
    QJsonArray phases;
    for (const Phase& phase : result.phases)
        phases << QJsonObject{{u"node"_s, phase.node},
                              {u"cycles"_s, phase.cycles},
                              {u"fences"_s, phase.fences},
                              {u"ladders"_s, phase.ladders},
                              {u"reversed_ladders"_s, phase.reversedLadders},
                              {u"rows"_s, phase.rows},
                              {u"simplex_iterations"_s, phase.simplexIterations},
                              {u"bound"_s, phase.bound},
                              {u"seconds"_s, phase.seconds}};
    return phases;
}

void printOrder(const Table& table, const Ordering& order, const std::optional<RankRanges>& ranges)
{
    QList<QStringList> rows{{Text::tr("Rank")}};
    if (ranges)
        rows.back() << Text::tr("Earliest") << Text::tr("Latest");
    rows.back() << Text::tr("Sector");
    for (const int index : order) {
        rows.push_back({QString::number(rows.size())});
        if (ranges)
            rows.back() << QString::number(ranges->ranges[index].earliest + 1)
                        << QString::number(ranges->ranges[index].latest + 1);
        const QString label = table.sectors[index].label();
        rows.back() << (hasNoFlows(*table.flows, index) ? Text::tr("%1 (no flows: it may stand anywhere)").arg(label)
                                                        : label);
    }
    terminal::printColumns(rows, ranges ? "rrrl" : "rl");
}

QJsonObject runJson(const StudyTable& table, const RunRecord& run, const Extras& extras)
{
    const Result& result = run.result;
    QJsonArray order;
    for (const int index : result.order) {
        const Sector& sector = table.table->sectors[index];
        QJsonObject entry{{u"index"_s, index}, {u"code"_s, sector.code}, {u"name"_s, sector.name}};
        if (extras.ranges) {
            entry[u"earliest"] = extras.ranges->ranges[index].earliest + 1;
            entry[u"latest"] = extras.ranges->ranges[index].latest + 1;
        }
        order << entry;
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

} // namespace

QJsonObject resultJson(const StudyTable& table, const Batch& batch, const Extras& extras)
{
    const RunRecord& run = *batch.best->run;
    QJsonObject json = runJson(table, run, extras);
    QJsonObject statistics;
    for (const auto& [id, value] : run.result.statistics)
        statistics[QString::fromStdString(id)] = value;
    json[u"statistics"] = statistics;
    if (const std::optional<RankRanges>& ranges = extras.ranges)
        json[u"rank_ranges"] = QJsonObject{
            {u"exact"_s, ranges->isExact}, {u"unique"_s, ranges->isUnique()}, {u"rounded_to"_s, ranges->roundedTo}};
    if (batch.runs.size() > 1)
        json[u"seeds"] = QJsonObject{{u"count"_s, static_cast<int>(batch.runs.size())},
                                     {u"best"_s, static_cast<qint64>(run.settings.seed)},
                                     {u"mean_objective"_s, batch.meanObjective},
                                     {u"spread"_s, batch.spread}};
    if (extras.hasLog)
        json[u"phases"] = phasesJson(run.result);
    return json;
}

void printResult(const StudyTable& table, const Batch& batch, const Extras& extras)
{
    const RunRecord& run = *batch.best->run;
    QList<QStringList> figures{{Text::tr("Above the diagonal"), Text::number(run.result.objective, 12)},
                               {Text::tr("Upper bound"), Text::number(run.result.upperBound, 12)},
                               {Text::tr("Off the diagonal"), Text::number(table.problem.offDiagonal(), 12)},
                               {Text::tr("Method"), toQString(run.method->id)},
                               {Text::tr("Status"), wording::status(run)},
                               {Text::tr("Iterations"), Text::number(static_cast<double>(run.result.iterations))},
                               {Text::tr("Time"), Text::seconds(run.result.seconds)}};
    figures << wording::statistics(run);
    if (batch.runs.size() > 1) {
        figures.push_back({Text::tr("Best seed"), QString::number(run.settings.seed)});
        figures.push_back({Text::tr("Best linearity"), wording::linearity(table.problem, run.result.objective, 4)});
        figures.push_back(
            {Text::tr("Mean of %1 seeds").arg(batch.runs.size()), wording::meanAndSpread(table.problem, batch)});
    }

    terminal::print(wording::headline(table, *batch.best) + u'\n');
    terminal::printColumns(figures, "ll");
    terminal::print();
    if (extras.hasLog && !run.result.phases.empty()) {
        terminal::printColumns(wording::phaseLog(run.result), "rrrrrrrrrr");
        terminal::print();
    }
    printOrder(*table.table, run.result.order, extras.ranges);
}

} // namespace triangulum
