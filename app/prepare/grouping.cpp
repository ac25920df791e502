#include "app/prepare/grouping.h"

#include "app/base/memory_need.h"
#include "app/table/regions.h"

#include <cassert>
#include <map>
#include <tuple>

namespace triangulum {

Grouping groupingBy(const std::vector<Sector>& groupOfEach)
{
    Grouping grouping;
    std::map<std::tuple<QString, QString, QString>, int> places;
    for (const Sector& group : groupOfEach) {
        const auto [place, isNew] =
            places.try_emplace({group.code, group.name, group.region}, static_cast<int>(places.size()));
        if (isNew)
            grouping.groups.push_back(group);
        grouping.groupOf.push_back(place->second);
    }
    return grouping;
}

Grouping acrossRegions(const std::vector<Sector>& sectors)
{
    if (regionsOf(sectors).isEmpty())
        return {sectors, identityOrdering(static_cast<int>(sectors.size()))};
    std::vector<Sector> bare(sectors.size());
    std::ranges::transform(sectors, bare.begin(), withoutRegion);
    return groupingBy(bare);
}

Grouping byRegion(const std::vector<Sector>& sectors)
{
    std::vector<Sector> regions(sectors.size());
    std::ranges::transform(sectors, regions.begin(), [](const Sector& sector) {
        return Sector{sector.region, sector.region};
    });
    return groupingBy(regions);
}

Grouping inEachRegion(const std::vector<Sector>& sectors, const Grouping& ofOneRegion)
{
    if (regionsOf(sectors).isEmpty())
        return ofOneRegion;
    const Grouping across = composed(acrossRegions(sectors), ofOneRegion);
    std::vector<Sector> groups(sectors.size());
    for (std::size_t i = 0; i < sectors.size(); ++i)
        groups[i] = inRegion(across.groups[across.groupOf[i]], sectors[i].region);
    return groupingBy(groups);
}

Grouping composed(const Grouping& first, const Grouping& second)
{
    Grouping both{second.groups};
    for (const int group : first.groupOf)
        both.groupOf.push_back(second.groupOf[group]);
    return both;
}

Table addedUp(const Table& table, const Grouping& grouping)
{
    assert(std::ssize(grouping.groupOf) == table.size());
    Table sum{table.name, grouping.groups, nullptr, {}, table.provenance, table.unit};
    Matrix flows(sum.size());
    for (int supplier = 0; supplier < table.size(); ++supplier) {
        const std::span<const double> sales = table.flows->row(supplier);
        const std::span<double> groupSales = flows.row(grouping.groupOf[supplier]);
        for (int user = 0; user < table.size(); ++user)
            groupSales[grouping.groupOf[user]] += sales[user];
    }
    sum.flows = std::make_shared<const Matrix>(std::move(flows));

    sum.output.resize(table.output.empty() ? 0 : sum.size());
    for (std::size_t sector = 0; sector < table.output.size(); ++sector)
        sum.output[grouping.groupOf[sector]] += table.output[sector];
    return sum;
}

Table withSectors(const Table& table, const std::vector<int>& kept)
{
    MemoryNeed::ofMatrices(static_cast<int>(kept.size())).require();
    Table part{table.name,       {},        std::make_shared<const Matrix>(table.flows->select(kept)), {},
               table.provenance, table.unit};
    std::vector<Sector> blockOfEach;
    for (const int sector : kept) {
        part.sectors.push_back(table.sectors[sector]);
        if (!table.output.empty())
            part.output.push_back(table.output[sector]);
        if (table.blocks)
            blockOfEach.push_back(table.blocks->groups[table.blocks->groupOf[sector]]);
    }
    if (table.blocks)
        part.blocks = groupingBy(blockOfEach);
    return part;
}

} // namespace triangulum
