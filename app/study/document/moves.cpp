#include "app/study/document/moves.h"

#include "app/base/text.h"
#include "app/study/document/uncertainty.h"

#include <algorithm>

namespace triangulum {
namespace {

const Uncertainty* uncertaintyOf(const Compared& item)
{
    return item.table->findings.get<Uncertainty>();
}

std::optional<double> testedPercent(const std::vector<Compared>& items)
{
    const auto isTested = [&](const Compared& item) {
        const StudyTable& table = *item.table;
        // The draws say nothing about an ordering that was not chosen for its linearity.
        const bool isBest = table.isOptimal(item.ordering->objective) ||
                            (table.hasRuns() && item.ordering->objective >= table.bestObjective());
        return isBest && uncertaintyOf(item) && uncertaintyOf(items.front()) &&
               uncertaintyOf(item)->draws.settings.percent == uncertaintyOf(items.front())->draws.settings.percent &&
               std::ranges::count(items, table.id, [](const Compared& other) { return other.table->id; }) == 1;
    };
    return items.size() > 1 && std::ranges::all_of(items, isTested)
               ? std::optional(uncertaintyOf(items.front())->draws.settings.percent)
               : std::nullopt;
}

std::vector<Reversal> reversalsBetween(const Comparison& comparison, std::size_t from, std::size_t to)
{
    const std::vector<Arc> pairs =
        firmReversals(uncertaintyOf(comparison.items[from])->firmness, uncertaintyOf(comparison.items[to])->firmness,
                      {comparison.match.shared[from], comparison.match.shared[to]});
    std::vector<Reversal> reversals(pairs.size());
    std::ranges::transform(pairs, reversals.begin(), [&](Arc pair) { return Reversal{from, to, pair.from, pair.to}; });
    std::ranges::sort(reversals, {}, [&](const Reversal& each) {
        return std::pair{comparison.ranks[from][each.earlier], comparison.ranks[from][each.later]};
    });
    return reversals;
}

std::vector<int> countsOf(const std::vector<Reversal>& reversals, int sectors)
{
    std::vector<int> counts(sectors);
    for (const Reversal& reversal : reversals) {
        ++counts[reversal.earlier];
        ++counts[reversal.later];
    }
    return counts;
}

std::vector<int> spansOf(const Comparison& comparison)
{
    std::vector<int> spans(comparison.match.count());
    for (std::size_t sector = 0; sector < spans.size(); ++sector) {
        const auto [least, most] = std::ranges::minmax_element(
            comparison.ranks, {}, [&](const std::vector<int>& ranks) { return ranks[sector]; });
        spans[sector] = (*most)[sector] - (*least)[sector];
    }
    return spans;
}

/// A sector that passes twenty others gives each of them a reversal, and they are no movers for that.
std::vector<int> firmMovers(std::vector<Reversal> reversals, const std::vector<int>& spans)
{
    std::vector<int> movers;
    const Ordering sectors = identityOrdering(static_cast<int>(spans.size()));
    while (movers.size() < Moves::mostMovers && !reversals.empty()) {
        const std::vector<int> counts = countsOf(reversals, static_cast<int>(spans.size()));
        movers.push_back(std::ranges::max(sectors, {}, [&](int sector) {
            return std::pair{counts[sector], spans[sector]};
        }));
        std::erase_if(reversals, [&](const Reversal& each) {
            return each.earlier == movers.back() || each.later == movers.back();
        });
    }
    return movers;
}

} // namespace

Moves::Moves(const Comparison& comparison) : percent(testedPercent(comparison.items))
{
    const int count = comparison.match.count();
    const std::vector<int> spans = spansOf(comparison);
    if (!percent) {
        movers = identityOrdering(count);
        std::erase_if(movers, [&](int sector) { return spans[sector] == 0; });
        std::ranges::stable_sort(movers, std::greater{}, [&](int sector) { return spans[sector]; });
        movers.resize(std::min(movers.size(), mostMovers));
        return;
    }

    const std::size_t last = comparison.items.size() - 1;
    if (last > 1)
        reversals = reversalsBetween(comparison, 0, last);
    for (std::size_t item = 0; item < last; ++item) {
        const std::vector<Reversal> step = reversalsBetween(comparison, item, item + 1);
        const std::vector<int> counts = countsOf(step, count);
        reversals.insert(reversals.end(), step.begin(), step.end());
        isFirm.emplace_back(count);
        for (int sector = 0; sector < count; ++sector)
            isFirm.back()[sector] =
                2 * counts[sector] >= std::abs(comparison.ranks[item + 1][sector] - comparison.ranks[item][sector]);
    }
    movers = firmMovers(reversals, spans);
}

PairFlows flowsBehind(const Comparison& comparison, const Reversal& reversal, std::size_t item)
{
    const Matrix& weights = *comparison.items[item].table->weights;
    const int earlier = comparison.match.shared[item][reversal.earlier];
    const int later = comparison.match.shared[item][reversal.later];
    return {weights(earlier, later), weights(later, earlier)};
}

QString countReversals(const Moves& moves, const Comparison& comparison)
{
    const auto count = std::ranges::count_if(
        moves.reversals, [&](const Reversal& each) { return each.to - each.from + 1 == comparison.items.size(); });
    return Text::tr("If each flow is uncertain by %1 %, %n pair(s) of sectors firmly change places from the first "
                    "table to the last.",
                    nullptr, static_cast<int>(count))
        .arg(Text::number(*moves.percent));
}

QString describe(const Moves& moves, const Comparison& comparison)
{
    if (moves.percent)
        return countReversals(moves, comparison) + u' ' +
               Text::tr("The sectors with most such reversals are in colour. A dotted move lies mostly within the "
                        "uncertainty.");
    return comparison.spansTables() ? Text::tr("The largest moves are dashed. They are not tested, and a small "
                                               "revision of the data may undo them.")
                                    : Text::tr("The largest movers are in colour.");
}

} // namespace triangulum
