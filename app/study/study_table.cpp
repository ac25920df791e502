#include "app/study/study_table.h"

#include "app/table/text.h"

#include <algorithm>

namespace triangulum {

StudyTable::StudyTable(TablePtr source, Weighting chosen)
    : table(std::move(source)), weighting(chosen), weights(weighting.weightsOf(*table)), problem(weights)
{
    const auto order = std::make_shared<const Ordering>(identityOrdering(table->size()));
    orderings.push_back({.name = Text::tr("File order"), .order = order, .objective = problem.objective(*order)});
}

QString StudyTable::name() const
{
    return weighting == Weighting() ? table->name : Text::tr("%1, %2").arg(table->name, weighting.description());
}

double StudyTable::tightestBound() const
{
    double bound = problem.pairBound();
    for (const NamedOrdering& ordering : orderings)
        if (ordering.run && !ordering.run->isConstrained() && !ordering.run->curve.points().empty())
            bound = std::min(bound, ordering.run->result.upperBound);
    return bound;
}

const NamedOrdering& StudyTable::best() const
{
    return *std::ranges::max_element(orderings, {}, &NamedOrdering::objective);
}

bool StudyTable::isOptimal(double objective) const
{
    // Orderings that tie may differ in the last digits of their sums.
    return std::ranges::any_of(orderings, [&](const NamedOrdering& ordering) {
        return ordering.run && ordering.run->isProof() && objective >= ordering.objective - problem.tolerance() / 1000;
    });
}

double StudyTable::gap(double objective) const
{
    return isOptimal(objective) ? 0 : relativeGap(objective, tightestBound());
}

} // namespace triangulum
