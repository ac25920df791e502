#include "app/study/wording.h"

#include "app/table/text.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum::wording {
namespace {

/// A further sentence if any table was rounded.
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
    if (table.isOptimal(ordering.objective))
        return table.ranges && table.ranges->isUnique() && table.ranges->roundedTo == 0
                   ? Text::tr("the only optimal ordering")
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

QString meanAndSpread(const Problem& problem, const Batch& batch)
{
    return u"%1 ± %2"_s.arg(linearity(problem, batch.meanObjective, 4), linearity(problem, batch.spread, 4));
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

QList<QStringList> sourceFacts(const StudyTable& table)
{
    const QString& file = table.table->provenance.file;
    QList<QStringList> rows{{Text::tr("Table"), table.table->name},
                            {Text::tr("File"), file.isEmpty() ? Text::tr("Pasted cells") : file},
                            {Text::tr("Cells read"), describeSource(*table.table)},
                            {Text::tr("Weighting"), table.weighting.description()}};
    if (!table.table->unit.isEmpty())
        rows.push_back({Text::tr("Unit of the flows"), table.table->unit});
    for (const QString& note : table.notes())
        rows.push_back({Text::tr("Note"), note});
    return rows;
}

QList<QStringList> resultFacts(const StudyTable& table, const NamedOrdering& ordering)
{
    const Problem& problem = table.problem;
    QList<QStringList> rows{{Text::tr("Result"), headline(table, ordering)},
                            {Text::tr("Linearity"), linearity(problem, ordering.objective, 4)},
                            {Text::tr("In the file’s order"), linearity(problem, table.orderings.front().objective, 4)},
                            {Text::tr("Above the diagonal"), Text::number(ordering.objective, 12)},
                            {Text::tr("Off the diagonal"), Text::number(problem.offDiagonal(), 12)},
                            {Text::tr("Upper bound"), Text::number(table.tightestBound(), 12)}};
    if (table.hasProof() && problem.tolerance() > 0)
        rows.push_back({Text::tr("Proof"), tolerance(problem)});
    if (table.ranges)
        rows.push_back({Text::tr("Rank ranges"), ranges(*table.ranges)});
    if (const std::optional<RunRecord>& run = ordering.run) {
        if (run->isConstrained())
            rows.push_back({Text::tr("Constraints"), describe(run->constraints, *table.table)});
        rows.push_back({Text::tr("Method"), runSummary(Text::ofSolver(run->method->name), *run)});
        rows.push_back({Text::tr("Citation"), QString::fromUtf8(run->method->citation)});
        if (run->method->usesSeed)
            rows.push_back({Text::tr("Seed"), QString::number(run->settings.seed)});
    } else {
        rows.push_back({Text::tr("Method"),
                        Text::tr("None: the ordering %1 was not made by a solver.").arg(Text::quoted(ordering.name))});
    }
    rows.push_back({Text::tr("Version"), u"Triangulum "_s + QCoreApplication::applicationVersion()});
    return rows;
}

QString pointsLost(const StudyTable& table, double objective)
{
    const std::optional<double> share = table.problem.linearity(table.bestObjective() - objective);
    return share ? Text::tr("%1 points").arg(Text::number(100 * *share, 3))
                 : Text::number(table.bestObjective() - objective, 6);
}

QString ranges(const RankRanges& found)
{
    QString text = Text::tr("The rank ranges are exact.");
    if (!found.isProven)
        text = Text::tr("The optimum is not proven, so the rank ranges are only those of the best orderings found.");
    else if (!found.isExact)
        text = Text::tr("Not every rank range is proven: each holds ranks that occur, and may be wider.");
    else if (found.isUnique())
        text = Text::tr("Only one ordering is optimal.");
    return text + rounding({found.roundedTo});
}

QString alignment(const AlignedOrders& found)
{
    QString text = Text::tr("The alignment ended without a proof: other optimal orderings may agree more.");
    if (found.isProven)
        text = Text::tr("Aligned: no other pair of optimal orderings agrees more.");
    else if (found.orders.size() > 2)
        text = Text::tr(
            "Each table was aligned with the one before it. That is not proven best for the series as a whole.");
    return text + rounding(found.roundedTo);
}

QString tolerance(const Problem& problem)
{
    if (problem.tolerance() == 0)
        return {};
    return Text::tr("The table has so many digits that a proof leaves a margin of %1.")
        .arg(Text::number(problem.tolerance(), 2));
}

} // namespace triangulum::wording
