#pragma once

#include "app/study/document/comparison.h"
#include "app/study/document/run_group.h"

/// How results are put into words, for the window, the command line and the exports alike.
namespace triangulum::wording {

/// "82.2 %", or a dash where there is no linearity.
QString linearity(const Problem& problem, double objective, int decimals = 1);

/// "0.873", or a dash where there is none.
QString correlation(std::optional<double> value);

/// A sentence with τ and ρ, from the first ordering to the last.
QString agreement(const Comparison& comparison);

/// How many sectors the correlations rest on, and with how much of the flow.
QString basis(const Comparison& comparison);

/// Why the correlations say little. Each starts with "Warning:".
QStringList doubts(const Comparison& comparison);

/// To the optimum where that is known, and otherwise rounded up, as it is then a bound.
QString gap(const StudyTable& table, double objective);

/// What is known about the ordering, from all the runs on its table: "proven optimal", for one.
QString verdict(const StudyTable& table, const NamedOrdering& ordering);

/// "Linearity 82.2 % · proven optimal · 71 sectors".
QString headline(const StudyTable& table, const NamedOrdering& ordering);

/// The audit's verdict on the reading, and then the warnings. What is in doubt starts with "Warning:".
QStringList verdictAndWarnings(const Table& table);

/// "3" or "3–5", counted from 1.
QString ranks(RankRange range);

/// Names the sectors with no flows or next to none; empty if there are none.
QString setApart(const QStringList& labels);
QString setApart(const StudyTable& table);

/// For a use table that was opened as a square.
QString useTableHint();

/// How a run stands, or why it ended.
QString status(const RunRecord& run);

/// "Automatic: proven optimal, after 120 iterations and 0.004 s".
QString runSummary(const QString& name, const RunRecord& run);

/// "82.1950 % ± 0.0031 %": the linearity over a group's seeds.
QString meanAndSpread(const Problem& problem, const RunGroup& group);

/// Rows of a name and a value.
QList<QStringList> statistics(const RunRecord& run);

/// A row of headings, and one for each phase.
QList<QStringList> phaseLog(const Result& result);

/// How much less linear than the table's best ordering: "0.42 points".
QString pointsLost(const StudyTable& table, double objective);

/// A further sentence, with a space before it, if any table was rounded to one of these units.
QString rounding(const std::vector<double>& units);

/// What a proof leaves open, or nothing if it is exact.
QString tolerance(const Problem& problem);

} // namespace triangulum::wording
