#include "app/study/document/wording.h"

#include "app/base/text.h"
#include "app/table/labels.h"

#include <QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum::wording {
namespace {

QString blockVerdict(const StudyTable& table, const NamedOrdering& ordering)
{
    const Result& result = ordering.run->result;
    const auto count = static_cast<int>(table.table->blocks->groups.size());
    if (!ordering.run->isOptimal())
        return Text::tr("best found in %n block(s), at most %1 from their optimum", nullptr, count)
            .arg(Text::percentAtMost(relativeGap(result.objective, result.upperBound)));
    const QString cost = pointsLost(table, ordering.objective);
    if (table.hasProof())
        return Text::tr("optimal in %n block(s), which cost %1", nullptr, count).arg(cost);
    return table.bestObjective() > ordering.objective
               ? Text::tr("optimal in %n block(s), which cost at least %1", nullptr, count).arg(cost)
               : Text::tr("optimal in %n block(s)", nullptr, count);
}

/// True if the sectors were matched by nothing but their places in the files.
bool isMatchedByNumberAlone(const Comparison& comparison, std::size_t item)
{
    int alike = 0;
    for (int k = 0; k < comparison.match.count(); ++k) {
        const int place = comparison.match.shared[0][k];
        const Sector& own = comparison.items[0].table->table->sectors[place];
        const Sector& other = comparison.items[item].table->table->sectors[comparison.match.shared[item][k]];
        if (own.code.toInt() != place + 1)
            return false;
        alike += foldLabel(own.name) == foldLabel(other.name) ? 1 : 0;
    }
    return 2 * alike < comparison.match.count();
}

bool isCalledDomestic(const Compared& item)
{
    static const QRegularExpression domestic(uR"(\bdom\b|\bdom[eé]sti|\binländ)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    const bool isSum = std::ranges::count(item.table->recipe.steps, "plus"_L1, &Step::id) > 0;
    return !isSum && item.table->table->name.contains(domestic);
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

QString correlation(std::optional<double> value)
{
    return value ? Text::locale().toString(*value, 'f', 3) : u"–"_s;
}

QString agreement(const Comparison& comparison)
{
    const auto [kendall, spearman] = comparison.correlation(0, comparison.items.size() - 1);
    return Text::tr("From first to last, Kendall’s τ is %1 and Spearman’s ρ is %2.")
        .arg(correlation(kendall), correlation(spearman));
}

QString basis(const Comparison& comparison)
{
    const int count = comparison.match.count();
    const auto [least, most] = std::ranges::minmax(comparison.flowShares);
    if (Text::percent(least, 0) == Text::percent(most, 0))
        return Text::tr("This rests on %n sector(s) in common, with %1 of the flow.", nullptr, count)
            .arg(Text::percent(least, 0));
    return Text::tr("This rests on %n sector(s) in common, with %1 to %2 of each table’s flow.", nullptr, count)
        .arg(Text::percent(least, 0), Text::percent(most, 0));
}

QStringList doubts(const Comparison& comparison)
{
    constexpr int fewSectors = 10;
    constexpr double littleFlow = 0.8;
    QStringList lines;
    if (!comparison.spansTables())
        return lines;
    if (comparison.match.count() < 2)
        lines << Text::tr("These tables have no two sectors in common, so their orderings cannot be compared.");
    else if (std::ranges::min(comparison.flowShares) < littleFlow)
        lines << Text::tr(
            "The sectors in common carry too little of the flow for τ and ρ to describe these economies.");
    else if (comparison.match.count() < fewSectors)
        lines << Text::tr("With so few sectors in common, a high τ or ρ can come about by chance.");
    for (std::size_t item = 1; item < comparison.items.size(); ++item)
        if (isMatchedByNumberAlone(comparison, item))
            lines << Text::tr("The sectors are matched by their running numbers, though most of their names differ.");
    const auto kindOf = [](const Compared& item) { return item.table->table->provenance.kind; };
    for (const Compared& item : comparison.items)
        if (kindOf(item) != kindOf(comparison.items.front()))
            lines << Text::tr("The tables seem to be of different kinds (%1, %2), which by itself changes ranks and "
                              "linearity.")
                         .arg(nameOf(kindOf(comparison.items.front())), nameOf(kindOf(item)));
    if (const auto domestic = std::ranges::find_if(comparison.items, isCalledDomestic);
        domestic != comparison.items.end() && !std::ranges::all_of(comparison.items, isCalledDomestic))
        lines << Text::tr("%1 has domestic flows only, by its name. If the others include imports, that by itself "
                          "changes ranks and linearity. Prepare can add a table of imports to it.")
                     .arg(Text::quoted(domestic->table->table->name));
    lines.removeDuplicates();
    for (QString& line : lines)
        line = Text::tr("Warning: %1").arg(line);
    return lines;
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
        return ordering.run->keepsBlocks && ordering.run->constraints.empty() ? blockVerdict(table, ordering)
                                                                              : constrainedVerdict(table, ordering);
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
    QStringList lines =
        QStringList{source.audit.summary(source.columnsRead > 0 ? source.columnsRead : table.size())} + source.warnings;
    for (qsizetype i = source.audit.verdict == Verdict::Contradicted ? 0 : 1; i < lines.size(); ++i)
        lines[i] = Text::tr("Warning: %1").arg(lines[i]);
    return lines;
}

QString ranks(RankRange range)
{
    return range.earliest == range.latest ? QString::number(range.latest + 1)
                                          : u"%1–%2"_s.arg(range.earliest + 1).arg(range.latest + 1);
}

QString setApart(const QStringList& labels)
{
    return labels.isEmpty()
               ? QString()
               : Text::tr("Not ranked, as they have no flows or next to none: %1.").arg(Text::someOf(labels));
}

QString setApart(const StudyTable& table)
{
    QStringList labels;
    for (const int sector : table.apart)
        labels << table.table->sectors[sector].label();
    return setApart(labels);
}

QString useTableHint()
{
    return Text::tr("This is a use table: its rows are products and its columns are industries, so its linearity "
                    "differs from that of a symmetric table.");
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
