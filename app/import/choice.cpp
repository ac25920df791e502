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

std::vector<Block> alternativesTo(const Accounts& accounts)
{
    std::vector<Block> blocks;
    for (const OtherEnd& end : otherEnds(accounts))
        blocks.push_back(endingAt(accounts, end.sectors));
    if (const std::optional<DominantLine> line = dominantLine(accounts); line && line->isSure)
        blocks.emplace_back(accounts.block).moveToTotals({accounts.block.rows.sectors[line->sector]});
    if (const auto before = sectorBefore(accounts))
        pairByPosition(blocks.emplace_back(accounts.block), std::array{before->first}, std::array{before->second});
    return blocks;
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
        if (accounts.hasSubtotals() && std::ssize(margin.between) <= accounts.block.size() / 5 + 1 &&
            margin.after.back() != margin.total)
            std::ranges::copy_if(margin.between, std::back_inserter(lines.unmatched), [&](int line) {
                return !labelOf(accounts.grid, accounts.block, axis, line).isEmpty();
            });
    }
    return choice;
}

} // namespace

Choice chooseReading(const Grid& grid, const Block& pairs, const JobControl& control)
{
    std::vector<Block> proposals;
    const auto propose = [&](const Block& block) {
        Block next = block.size() > 2 ? withoutSubtotals(grid, block) : block;
        const auto isKnown = [&](const Block& other) { return other.hasSameSectors(next); };
        if (next.size() > 0 && proposals.size() < mostProposals && std::ranges::none_of(proposals, isKnown))
            proposals.push_back(std::move(next));
    };
    propose(pairs);
    if (proposals.empty())
        return acceptReading(grid, pairs);

    std::vector<Choice> audited;
    while (audited.size() < proposals.size() &&
           (audited.empty() || audited.back().audit.verdict != Verdict::Verified)) {
        control.check();
        const Block block = proposals[audited.size()];
        const Accounts accounts(grid, block);
        audited.push_back(choiceOf(accounts));
        if (audited.back().audit.verdict == Verdict::Contradicted)
            std::ranges::for_each(alternativesTo(accounts), propose);
    }

    Choice best = std::ranges::min(audited, {}, [](const Choice& each) {
        return std::pair{each.audit.verdict, each.audit.failures().size()};
    });
    const Choice& first = audited.front();
    if (best.audit.verdict == Verdict::Unverified && !best.block.hasSameSectors(first.block))
        best.rival = Text::tr("The cells %1 could also be the flows, and no totals settle it. They were not taken, for "
                              "this reason: %2")
                         .arg(first.block.range().toString(), first.audit.failures().front());
    return best;
}

Choice acceptReading(const Grid& grid, const Block& block)
{
    return choiceOf(Accounts(grid, block));
}

} // namespace triangulum
