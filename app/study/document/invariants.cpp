#include "app/study/document/invariants.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace triangulum {

bool areIdsUnique(const std::vector<StudyTable>& tables)
{
    std::set<int> ids;
    const auto isNew = [&](const auto& item) { return ids.insert(static_cast<int>(item.id)).second; };
    return std::ranges::all_of(
        tables, [&](const StudyTable& table) { return isNew(table) && std::ranges::all_of(table.orderings, isNew); });
}

bool fitsTable(const NamedOrdering& ordering, const StudyTable& table)
{
    if (!isPermutation(*ordering.order, table.table->size()))
        return false;

    // Sums that are taken in another order differ in their last digits.
    double slack = table.problem.tolerance();
    for (int row = 0; row < table.weights->size(); ++row)
        for (const double weight : table.weights->row(row))
            slack += 1e-9 * std::abs(weight);
    const bool isBounded = !ordering.run || ordering.run->curve.points().empty() ||
                           ordering.run->result.upperBound + slack >= ordering.objective;
    return isBounded && std::abs(ordering.objective - table.problem.objective(*ordering.order)) <= slack;
}

bool isConsistent(const StudyTable& table)
{
    const int size = table.table->size();
    return table.table->flows->size() == size && table.weights->size() == size &&
           (table.table->output.empty() || std::ssize(table.table->output) == size) && !table.orderings.empty() &&
           !table.orderings.front().run &&
           std::ranges::all_of(table.orderings, [&](const NamedOrdering& each) { return fitsTable(each, table); });
}

} // namespace triangulum
