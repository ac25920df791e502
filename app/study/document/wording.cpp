#include "app/study/document/wording.h"

#include "app/base/text.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum::wording {
namespace {

QString constrainedVerdict(const StudyTable& table, const NamedOrdering& ordering)
{
    const Result& result = ordering.run->result;
    if (!ordering.run->isOptimal())
        return Text::tr("best found under the constraints, at most %1 from their optimum")
            .arg(Text::percentAtMost(relativeGap(result.objective, result.upperBound)));
    if (table.isOptimal(ordering.objective))
        return Text::tr("proven optimal, so the constraints cost nothing");
    return (table.hasProof() ? Text::tr("optimal under the constraints, which cost %1")
                             : Text::tr("optimal under the constraints, which cost about %1"))
        .arg(pointsLost(table, ordering.objective));
}

} // namespace

QString linearity(const Problem& problem, double objective, int decimals)
{
    const std::optional<double> share = problem.linearity(objective);
    return share ? Text::percent(*share, decimals) : u"–"_s;
}

QString correlation(std::optional<double> value)
{
    return value ? Text::locale().toString(*value, 'f', 3) : u"–"_s;
}

QString gap(const StudyTable& table, double objective)
{
    const double share = table.gap(objective);
    if (!table.hasProof() || share <= 0)
        return Text::percentAtMost(share);
    return Text::percent(share, std::max(0, 2 - static_cast<int>(std::floor(std::log10(100 * share)))));
}

QString verdict(const StudyTable& table, const NamedOrdering& ordering)
{
    if (ordering.run && ordering.run->isConstrained() && !ordering.run->curve.points().empty())
        return constrainedVerdict(table, ordering);
    if (const auto* ranges = table.findings.get<RankRanges>(); table.isOptimal(ordering.objective))
        return ranges && ranges->isUnique() && ranges->roundedTo == 0 ? Text::tr("the only optimal ordering")
                                                                      : Text::tr("proven optimal");
    if (ordering.run && ordering.run->state == RunState::Waiting)
        return Text::tr("waiting to start");
    if (table.orderings.size() == 1)
        return Text::tr("in the order of the file");

    if (table.hasProof())
        return Text::tr("%1 short of the optimum").arg(pointsLost(table, ordering.objective));
    const QString distance = gap(table, ordering.objective);
    if (ordering.run && ordering.run->isLive())
        return Text::tr("best so far, at most %1 from optimal").arg(distance);
    if (ordering.run && ordering.objective >= table.bestObjective())
        return Text::tr("best found, at most %1 from optimal").arg(distance);
    return Text::tr("at most %1 from optimal").arg(distance);
}

QString headline(const StudyTable& table, const NamedOrdering& ordering)
{
    const QString measure = table.problem.linearity(ordering.objective)
                                ? Text::tr("Linearity %1").arg(linearity(table.problem, ordering.objective))
                                : Text::tr("Linearity undefined");
    return QStringList{measure, verdict(table, ordering), Text::tr("%n sector(s)", nullptr, table.table->size())}.join(
        u" · "_s);
}

QStringList verdictAndWarnings(const Table& table)
{
    const Provenance& source = table.provenance;
    QStringList lines = QStringList{source.audit.summary(table.size())} + source.warnings;
    for (qsizetype i = source.audit.verdict == Verdict::Contradicted ? 0 : 1; i < lines.size(); ++i)
        lines[i] = Text::tr("Warning: %1").arg(lines[i]);
    return lines;
}

QString status(const RunRecord& run)
{
    if (run.state == RunState::Waiting)
        return Text::tr("waiting");
    if (run.state == RunState::Running)
        return Text::tr("running");
    if (run.state == RunState::Failed)
        return Text::tr("failed");
    switch (run.result.status) {
    case Status::Optimal:
        return run.isConstrained() ? Text::tr("optimal as constrained") : Text::tr("proven optimal");
    case Status::Finished:
        return Text::tr("finished");
    case Status::TimeLimit:
        return Text::tr("time limit");
    case Status::IterationLimit:
        return Text::tr("iteration limit");
    case Status::Stopped:
        return Text::tr("stopped");
    }
    return {};
}

QString runSummary(const QString& name, const RunRecord& run)
{
    if (run.state == RunState::Waiting)
        return Text::tr("%1: waiting for another run to end").arg(name);
    const auto iterations =
        static_cast<int>(std::min<std::int64_t>(run.result.iterations, std::numeric_limits<int>::max()));
    return Text::tr("%1: %2, after %Ln iteration(s) and %3", nullptr, iterations)
        .arg(name, status(run), Text::seconds(run.result.seconds));
}

QString meanAndSpread(const Problem& problem, const RunGroup& group)
{
    return u"%1 ± %2"_s.arg(linearity(problem, group.meanObjective, 4), linearity(problem, group.spread, 4));
}

QList<QStringList> statistics(const RunRecord& run)
{
    QList<QStringList> rows;
    for (const auto& [id, value] : run.result.statistics) {
        const Statistic& statistic = *std::ranges::find(run.method->statistics, id, &Statistic::id);
        rows.push_back(
            {Text::ofSolver(statistic.name), statistic.isShare ? Text::percent(value, 4) : Text::number(value)});
    }
    return rows;
}

QList<QStringList> phaseLog(const Result& result)
{
    QList<QStringList> rows{{Text::tr("Phase"), Text::tr("Node"), Text::tr("3-cycles"), Text::tr("Fences"),
                             Text::tr("Ladders"), Text::tr("Reversed ladders"), Text::tr("Rows"),
                             Text::tr("Simplex iterations"), Text::tr("Bound"), Text::tr("Time")}};
    for (const Phase& phase : result.phases) {
        QStringList row;
        for (const int count : {static_cast<int>(rows.size()), phase.node, phase.cycles, phase.fences, phase.ladders,
                                phase.reversedLadders, phase.rows, phase.simplexIterations})
            row << Text::number(count);
        rows.push_back(row << Text::number(phase.bound, 10) << Text::seconds(phase.seconds));
    }
    return rows;
}

QString pointsLost(const StudyTable& table, double objective)
{
    const std::optional<double> share = table.problem.linearity(table.bestObjective() - objective);
    return share ? Text::tr("%1 points").arg(Text::number(100 * *share, 3))
                 : Text::number(table.bestObjective() - objective, 6);
}

QString rounding(const std::vector<double>& units)
{
    QStringList texts;
    for (const double unit : units)
        if (unit > 0)
            texts << Text::number(unit, 3);
    texts.removeDuplicates();
    return texts.isEmpty() ? QString()
                           : u' ' + Text::tr("Ties need whole numbers, so this holds for the weights rounded to %1.")
                                        .arg(Text::someOf(texts));
}

QString tolerance(const Problem& problem)
{
    if (problem.tolerance() == 0)
        return {};
    return Text::tr("The table has so many digits that a proof leaves a margin of %1.")
        .arg(Text::number(problem.tolerance(), 2));
}

} // namespace triangulum::wording
