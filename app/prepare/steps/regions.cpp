#include "app/table/regions.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/grouping.h"
#include "app/prepare/step_kind.h"
#include "app/table/labels.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QStringList requireRegions(const Table& table)
{
    QStringList regions = regionsOf(table.sectors);
    if (regions.isEmpty())
        throw UserError(Text::tr("%1 has no regions: it is the table of one economy.").arg(Text::quoted(table.name)));
    return regions;
}

QString namedRegion(const Table& table, const QString& wanted)
{
    const QStringList regions = requireRegions(table);
    const auto found = std::ranges::find(regions, foldLabel(wanted), foldLabel);
    if (found == regions.end())
        throw UserError(Text::tr("%1 has no region %2. Its regions are: %3.")
                            .arg(Text::quoted(table.name), Text::quoted(wanted), regions.join(u", "_s)));
    return regions.contains(wanted) ? wanted : *found;
}

QString takeRegion(Draft& draft, Step& step)
{
    const Table whole = draft.table;
    const QString region = namedRegion(whole, step.value());
    const bool hasImports = !step.value("with-imports").isEmpty();
    const Grouping products = acrossRegions(whole.sectors);
    std::vector<int> own;
    std::vector<int> rowOfProduct(products.groups.size(), -1);
    for (int sector = 0; sector < whole.size(); ++sector) {
        if (whole.sectors[sector].region == region) {
            rowOfProduct[products.groupOf[sector]] = static_cast<int>(own.size());
            own.push_back(sector);
        }
    }

    Table part = withSectors(whole, own);
    std::ranges::transform(part.sectors, part.sectors.begin(), withoutRegion);
    part.blocks.reset();
    Matrix flows = *part.flows;
    double purchases = 0;
    double leftOut = 0;
    for (int supplier = 0; supplier < whole.size(); ++supplier) {
        const int row = rowOfProduct[products.groupOf[supplier]];
        const bool isAbroad = whole.sectors[supplier].region != region;
        for (int user = 0; user < part.size(); ++user) {
            const double flow = (*whole.flows)(supplier, own[user]);
            purchases += flow;
            if (isAbroad)
                (hasImports && row >= 0 ? flows(row, user) : leftOut) += flow;
        }
    }
    part.flows = std::make_shared<const Matrix>(std::move(flows));
    draft.table = std::move(part);
    draft.qualifiers << (hasImports ? Text::tr("%1 with imports").arg(region) : region);

    const QString share = Text::percent(purchases > 0 ? leftOut / purchases : 0);
    if (!hasImports)
        return Text::tr("Took the domestic flows of %1. Its imports, %2 of what its sectors buy, are left out.")
            .arg(region, share);
    const QString account = Text::tr("Took the flows of %1, with its imports added by product.").arg(region);
    return leftOut == 0 ? account
                        : account + u' ' +
                              Text::tr("Imports from sectors that it lacks, %1 of what its sectors buy, are left out.")
                                  .arg(share);
}

QString addUpBy(Draft& draft, Step& step)
{
    requireRegions(draft.table);
    if (step.value() == u"sector") {
        const Grouping sectors = acrossRegions(draft.table.sectors);
        draft.qualifiers << Text::tr("by sector");
        return Text::tr("Added up the regions, to %n sector(s).", nullptr, static_cast<int>(sectors.groups.size())) +
               draft.addUp(sectors);
    }
    const Grouping regions = byRegion(draft.table.sectors);
    draft.qualifiers << Text::tr("by region");
    return Text::tr("Added up the sectors, to %n region(s).", nullptr, static_cast<int>(regions.groups.size())) +
           draft.addUp(regions);
}

} // namespace

StepKind regionStep()
{
    return {{{"region", u"CODE"_s, Text::tr("Take one region of a table with several: its domestic flows.")},
             {"with-imports", {}, Text::tr("With --region: add its imports, by product.")}},
            StepKind::Takes::Nothing,
            takeRegion};
}

StepKind byStep()
{
    return {{{"by",
              u"KIND"_s,
              Text::tr("Add up a table with several regions, by region or by sector."),
              {u"region"_s, u"sector"_s}}},
            StepKind::Takes::Nothing,
            addUpBy};
}

} // namespace triangulum
