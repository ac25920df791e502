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

QJsonObject runJson(const StudyTable& table, const RunRecord& run)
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

} // namespace

QJsonObject resultJson(const StudyTable& table, const Batch& batch, bool withLog)
{
    const RunRecord& run = *batch.best->run;
    QJsonObject json = runJson(table, run);
    QJsonObject statistics;
    for (const auto& [id, value] : run.result.statistics)
        statistics[QString::fromStdString(id)] = value;
    json[u"statistics"] = statistics;
    if (batch.runs.size() > 1)
        json[u"seeds"] = QJsonObject{{u"count"_s, static_cast<int>(batch.runs.size())},
                                     {u"best"_s, static_cast<qint64>(run.settings.seed)},
                                     {u"mean_objective"_s, batch.meanObjective},
                                     {u"spread"_s, batch.spread}};
    if (withLog)
        json[u"phases"] = phasesJson(run.result);
    return json;
}

void printResult(const StudyTable& table, const Batch& batch, bool withLog)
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
    QList<QStringList> ranks{{Text::tr("Rank"), Text::tr("Sector")}};
    for (const int index : run.result.order)
        ranks.push_back({QString::number(ranks.size()), table.table->sectors[index].label()});

    terminal::print(wording::headline(table, *batch.best) + u'\n');
    terminal::printColumns(figures, "ll");
    terminal::print();
    if (withLog && !run.result.phases.empty()) {
        terminal::printColumns(wording::phaseLog(run.result), "rrrrrrrrrr");
        terminal::print();
    }
    terminal::printColumns(ranks, "rl");
}

} // namespace triangulum
