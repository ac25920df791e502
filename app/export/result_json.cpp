#include "app/export/result_json.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"
#include "app/study/analyses/registry.h"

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

QJsonObject orderingJson(const StudyTable& table, const NamedOrdering& ordering)
{
    const std::optional<double> linearity = table.problem.linearity(ordering.objective);
    QJsonObject json{{u"sectors"_s, table.table->size()},
                     {u"reading"_s, readingId(table.table->provenance)},
                     {u"objective"_s, ordering.objective},
                     {u"tolerance"_s, table.problem.tolerance()},
                     {u"linearity"_s, linearity ? QJsonValue(*linearity) : QJsonValue()},
                     {u"off_diagonal"_s, table.problem.offDiagonal()}};

    std::vector<QJsonObject> sectors;
    for (const Sector& sector : table.table->sectors)
        sectors.push_back(
            {{u"index"_s, static_cast<int>(sectors.size())}, {u"code"_s, sector.code}, {u"name"_s, sector.name}});
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        if (const QString& region = table.table->sectors[i].region; !region.isEmpty())
            sectors[i][u"region"] = region;
        if (const std::optional<Grouping>& blocks = table.table->blocks)
            sectors[i][u"block"] = blocks->groups[blocks->groupOf[i]].code;
    }
    json[u"warnings"] = QJsonArray::fromStringList(table.table->provenance.doubts());
    if (!table.recipe.steps.empty())
        json[u"preparation"] = QJsonArray::fromStringList(accountsOf(table.recipe));
    for (const Analysis& analysis : allAnalyses())
        if (analysis.addToJson)
            analysis.addToJson(table, json, sectors);

    QJsonArray order;
    for (const int index : *ordering.order)
        order << sectors[index];
    json[u"order"] = order;
    return json;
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

    const RunGroup group = runGroupOf(table, run);
    if (group.runs.size() > 1)
        json[u"seeds"] = QJsonObject{{u"count"_s, group.startedCount},
                                     {u"best"_s, static_cast<qint64>(group.best->run->settings.seed)},
                                     {u"mean_objective"_s, group.meanObjective},
                                     {u"spread"_s, group.spread}};
}

} // namespace

QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, const RunRecord& run)
{
    RunRecord asIf = run;
    asIf.result.objective = ordering.objective;
    if (run.result.status == Status::Optimal && !table.isOptimal(ordering.objective))
        asIf.result.status = Status::Finished;
    QJsonObject json = orderingJson(table, ordering);
    addRun(json, table, asIf);
    return json;
}

QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, bool hasLog)
{
    QJsonObject json = orderingJson(table, ordering);
    if (ordering.run)
        addRun(json, table, *ordering.run);
    if (ordering.run && hasLog)
        json[u"phases"] = phasesJson(ordering.run->result);
    return json;
}

QString readingId(const Provenance& source)
{
    return toQString(verdictIds[static_cast<std::size_t>(source.audit.verdict)]);
}

QByteArray jsonText(const QJsonObject& json)
{
    QString text = QString::fromUtf8(QJsonDocument(json).toJson());
    for (char16_t control = 0x7f; control < 0xa0; ++control)
        text.replace(control, u"\\u00"_s + QString::number(control, 16));
    return text.toUtf8();
}

} // namespace triangulum
