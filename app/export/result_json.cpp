#include "app/export/result_json.h"

#include "app/table/text.h"

#include <QJsonArray>
#include <QJsonDocument>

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

QJsonArray orderJson(const StudyTable& table, const Ordering& order)
{
    QJsonArray sectors;
    for (const int index : order) {
        const Sector& sector = table.table->sectors[index];
        QJsonObject entry{{u"index"_s, index}, {u"code"_s, sector.code}, {u"name"_s, sector.name}};
        if (table.ranges) {
            entry[u"earliest"] = table.ranges->ranges[index].earliest + 1;
            entry[u"latest"] = table.ranges->ranges[index].latest + 1;
        }
        sectors << entry;
    }
    return sectors;
}

void addRun(QJsonObject& json, const StudyTable& table, const RunRecord& run)
{
    const Result& result = run.result;
    json[u"method"] = toQString(run.method->id);
    json[u"status"] = toQString(statusId(run.isLive() ? Status::Stopped : result.status));
    json[u"upper_bound"] = result.upperBound;
    json[u"gap"] = relativeGap(result.objective, result.upperBound);
    json[u"iterations"] = static_cast<qint64>(result.iterations);
    json[u"seconds"] = result.seconds;
    QJsonObject statistics;
    for (const auto& [id, value] : result.statistics)
        statistics[toQString(id)] = value;
    json[u"statistics"] = statistics;
    if (run.isConstrained())
        json[u"unconstrained"] = QJsonObject{{u"objective"_s, table.bestObjective()}, {u"proven"_s, table.hasProof()}};

    const Batch batch = batchOf(table, run);
    if (batch.runs.size() > 1)
        json[u"seeds"] = QJsonObject{{u"count"_s, batch.startedCount},
                                     {u"best"_s, static_cast<qint64>(batch.best->run->settings.seed)},
                                     {u"mean_objective"_s, batch.meanObjective},
                                     {u"spread"_s, batch.spread}};
}

} // namespace

QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, bool hasLog)
{
    const std::optional<double> linearity = table.problem.linearity(ordering.objective);
    QJsonObject json{{u"sectors"_s, table.table->size()},
                     {u"objective"_s, ordering.objective},
                     {u"tolerance"_s, table.problem.tolerance()},
                     {u"linearity"_s, linearity ? QJsonValue(*linearity) : QJsonValue()},
                     {u"off_diagonal"_s, table.problem.offDiagonal()},
                     {u"order"_s, orderJson(table, *ordering.order)}};
    if (const std::optional<RankRanges>& ranges = table.ranges)
        json[u"rank_ranges"] = QJsonObject{
            {u"exact"_s, ranges->isExact}, {u"unique"_s, ranges->isUnique()}, {u"rounded_to"_s, ranges->roundedTo}};
    if (ordering.run)
        addRun(json, table, *ordering.run);
    if (ordering.run && hasLog)
        json[u"phases"] = phasesJson(ordering.run->result);
    return json;
}

QByteArray jsonText(const QJsonObject& json)
{
    QString text = QString::fromUtf8(QJsonDocument(json).toJson());
    for (char16_t control = 0x7f; control < 0xa0; ++control)
        text.replace(control, u"\\u00"_s + QString::number(control, 16));
    return text.toUtf8();
}

} // namespace triangulum
