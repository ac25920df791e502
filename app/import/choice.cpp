#include "app/import/choice.h"

#include "app/base/text.h"
#include "app/import/audit/checks.h"
#include "app/import/audit/extent.h"
#include "app/import/layout/pairing.h"
#include "app/import/layout/subtotals.h"

#include <algorithm>
#include <array>
#include <span>

namespace triangulum {
namespace {

constexpr std::size_t mostProposals = 12;

Block endingAt(const Accounts& accounts, int sectors)
{
    if (sectors < accounts.block.size())
        return accounts.block.cutTo(sectors);
    Block longer = accounts.block;
    const auto added = static_cast<std::size_t>(sectors - longer.size());
    pairByPosition(longer, std::span(accounts.rows.entries).first(added),
                   std::span(accounts.columns.entries).first(added));
    return longer;
}

struct Proposal {
    Block block;
    bool isGuess = false;
    bool pointsElsewhere = false; ///< Its audit has led to another proposal.
};

std::vector<Proposal> alternativesTo(const Accounts& accounts)
{
    using Evidence = DisguisedTotal::Evidence;
    std::vector<Proposal> proposals;
    for (const OtherEnd& end : otherEnds(accounts))
        proposals.push_back({endingAt(accounts, end.sectors), end.isGuess});
    // A sum that is paired by its place alone may stand opposite a real sector.
    const auto isWhole = [&](const DisguisedTotal& total) {
        return total.evidence == Evidence::Sum
                   ? !contains(accounts.block.pairedByPosition, accounts.block.rows.sectors[total.sector])
                   : total.evidence != Evidence::OneAxis;
    };
    if (const std::optional<DisguisedTotal> total = disguisedTotal(accounts); total && isWhole(*total)) {
        proposals.push_back({accounts.block, total->evidence == Evidence::BothAxes});
        proposals.back().block.moveToTotals({accounts.block.rows.sectors[total->sector]});
    }
    const std::optional<int> row = lineBefore(accounts, Axis::Rows);
    if (const std::optional<int> column = lineBefore(accounts, Axis::Columns); row && column) {
        proposals.push_back({accounts.block});
        pairByPosition(proposals.back().block, std::array{*row}, std::array{*column});
    }
    return proposals;
}

Choice choiceOf(const Accounts& accounts)
{
    const std::optional<int> sectors = sectorsOfSocialAccounts(accounts);
    Choice choice{accounts.block, audit(accounts), {}, sectors.has_value(), sectors.value_or(0)};
    if (const std::optional<Balance>& balance = accounts.balance;
        balance && balance->agreement.holds() && !balance->isWithinBlock()) {
        choice.balancedOutput = balance->output;
        choice.balancedRow = balance->costs.stated;
    }

    // A few lines between the sectors and their total, on one axis only, are sectors that the other axis lacks.
    for (const Axis axis : bothAxes) {
        const Margin& margin = accounts[axis];
        BlockAxis& lines = choice.block[axis];
        if (margin.total && !contains(lines.totals, *margin.total))
            lines.totals.push_back(*margin.total);
        if (!accounts.hasSubtotals())
            continue;
        std::vector<int>& between = choice.beforeTotals[static_cast<std::size_t>(axis)];
        between = linesFromTo(lines.last() + 1, *margin.total - 1);
        std::erase_if(between, [&](int line) {
            return labelOf(accounts.grid, accounts.block, axis, line).isEmpty() || margin.isSum(line) ||
                   contains(lines.unmatched, line) ||
                   (!holdsData(accounts.grid, accounts.block, axis, line) &&
                    !takeCensus({accounts.grid, axis}, line, accounts.block[across(axis)].sectors).isBlank());
        });
        if (std::ssize(between) > accounts.block.size() / 5 + 1)
            between.clear();
        if (!margin.after.empty() && margin.after.back() != margin.total)
            std::ranges::copy(std::exchange(between, {}), std::back_inserter(lines.unmatched));
    }
    return choice;
}

} // namespace

Choice chooseReading(const Grid& grid, const Block& pairs, const JobControl& control)
{
    std::vector<Proposal> proposals;
    const auto propose = [&](const Proposal& proposal) {
        Block next = proposal.block.size() > 2 ? withoutSubtotals(grid, proposal.block) : proposal.block;
        const auto isKnown = [&](const Proposal& other) { return other.block.hasSameSectors(next); };
        if (next.size() > 0 && proposals.size() < mostProposals && std::ranges::none_of(proposals, isKnown))
            proposals.push_back({std::move(next), proposal.isGuess});
    };
    control.advance(0.3);
    propose({pairs});
    if (proposals.empty())
        return acceptReading(grid, pairs);

    std::vector<Choice> audited;
    while (audited.size() < proposals.size() &&
           (audited.empty() || audited.back().audit.verdict != Verdict::Verified)) {
        control.advance(0.45);
        const Block block = proposals[audited.size()].block;
        const Accounts accounts(grid, block);
        control.advance(0.75);
        audited.push_back(choiceOf(accounts));
        const bool isContradicted = audited.back().audit.verdict == Verdict::Contradicted;
        for (const Proposal& other : isContradicted ? alternativesTo(accounts) : std::vector<Proposal>()) {
            proposals[audited.size() - 1].pointsElsewhere |= !other.block.hasSameSectors(block);
            propose(other);
        }
    }

    const auto best = std::ranges::min_element(audited, {}, [&](const Choice& each) {
        return std::tuple{each.audit.verdict, proposals[&each - audited.data()].pointsElsewhere,
                          each.audit.failures().size()};
    });
    if (best->audit.verdict == Verdict::Unverified && proposals[best - audited.begin()].isGuess)
        best->rival = Text::tr("Another reading has %n sector(s), and no totals settle which is right. It was turned "
                               "down for this reason: %1",
                               nullptr, audited.front().block.size())
                          .arg(audited.front().audit.failures().front());
    return *best;
}

Choice acceptReading(const Grid& grid, const Block& block)
{
    return choiceOf(Accounts(grid, block));
}

} // namespace triangulum
