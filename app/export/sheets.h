#pragma once

#include "app/export/sheet.h"
#include "app/study/document/comparison.h"

/// What each exported table holds; see docs/exporting.md.
namespace triangulum::sheets {

/// The weights with rows and columns in the given order.
Sheet matrix(const std::vector<Sector>& sectors, const std::shared_ptr<const Matrix>& weights, const Ordering& order,
             bool isReversed);
Sheet matrix(const Compared& subject);

/// What the ranks on a figure's axes stand for.
Sheet key(const Compared& subject);

/// With the measures and any rank ranges. It takes O(n³) unless the table's levels are known.
Sheet ordering(const Compared& subject);
Sheet feedback(const Compared& subject);

/// Where the ordering came from, as names and values.
Sheet run(const Compared& subject);

/// As in the JSON, but it also tells a failure and constraints: "optimal (constrained)".
QString statusOf(const RunRecord& run);

Sheet methods(const StudyTable& table);
Sheet curves(const StudyTable& table);

Sheet ranks(const Comparison& comparison);
Sheet correlations(const Comparison& comparison);

/// With the flows between the two sectors, each way, in both tables. Throws UserError unless the moves are tested.
Sheet reversals(const Comparison& comparison);

/// Each ordering's linearity against the best of its table.
Sheet losses(const Comparison& comparison);

Sheet concordance(const Concordance& concordance);

} // namespace triangulum::sheets
