#include "app/study/document/measure.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <cassert>

namespace triangulum {

std::optional<double> Measure::valueFor(int sector, const SectorFlows& flows, const Levels* levels) const
{
    if (ofFlows)
        return ofFlows(flows);
    if (!levels || !((*levels).*level).fault.isEmpty())
        return std::nullopt;
    return ((*levels).*level).values[sector];
}

std::vector<Measure> allMeasures()
{
    using enum Measure::Kind;
    using enum Measure::Suppliers;
    using Flows = const SectorFlows&;
    return {
        {"sales", Text::tr("Sales"), Text::tr("What it sells to other sectors."), Flow, Largest,
         [](Flows flows) { return std::optional(flows.sales); }},
        {"purchases", Text::tr("Purchases"), Text::tr("What it buys from other sectors."), Flow, Smallest,
         [](Flows flows) { return std::optional(flows.purchases); }},
        {"forwardShare", Text::tr("Forward share"), Text::tr("The share of its sales that goes to later sectors."),
         Share, Largest, [](Flows flows) { return flows.forwardShare(); }},
        {"backwardShare", Text::tr("Backward share"),
         Text::tr("The share of its purchases that comes from earlier sectors."), Share, Smallest,
         [](Flows flows) { return flows.backwardShare(); }},
        {"trophicLevel", Text::tr("Trophic level"),
         Text::tr("Its height in the chain of supply: flows run from low to high, by about 1."), Level, Smallest,
         nullptr, &Levels::trophic},
        {"upstreamness", Text::tr("Upstreamness"),
         Text::tr("How many stages its output is from final use, on average."), Level, Largest, nullptr,
         &Levels::upstreamness},
    };
}

Ordering orderByMeasure(const StudyTable& table, const Ordering& current, const Measure& measure)
{
    const auto* levels = table.findings.get<Levels>();
    assert(levels || !measure.level);
    if (measure.level)
        if (const QString& fault = (levels->*measure.level).fault; !fault.isEmpty())
            throw UserError(fault);
    const std::vector<SectorFlows> flows = sectorFlows(*table.weights, current);
    const double sign = measure.suppliers == Measure::Suppliers::Largest ? 1 : -1;
    std::vector<double> keys(flows.size());
    for (int sector = 0; sector < table.table->size(); ++sector)
        keys[sector] = sign * measure.valueFor(sector, flows[sector], levels).value_or(0);
    return orderByFalling(keys);
}

} // namespace triangulum
