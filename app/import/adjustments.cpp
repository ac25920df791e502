#include "app/import/adjustments.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"

#include <algorithm>

namespace triangulum {
namespace {

void leaveOut(Table& table, const Adjustments& adjustments)
{
    Table rest = table;
    rest.sectors.clear();
    rest.output.clear();
    std::vector<int> kept;
    QStringList dropped;
    for (int i = 0; i < table.size(); ++i) {
        if (adjustments.leavesOut(table.sectors[i])) {
            dropped << Text::quoted(table.sectors[i].label());
            continue;
        }
        kept.push_back(i);
        rest.sectors.push_back(table.sectors[i]);
        if (!table.output.empty())
            rest.output.push_back(table.output[i]);
    }
    if (kept.empty())
        throw UserError(Text::tr("Every sector is left out."));
    if (dropped.isEmpty())
        return;
    MemoryNeed::ofMatrices(rest.size()).require();
    rest.flows = std::make_shared<const Matrix>(table.flows->select(kept));
    rest.provenance.notes << Text::tr("Left out at your wish: %1.").arg(Text::someOf(dropped));
    table = std::move(rest);
}

} // namespace

void adjust(Table& table, const Adjustments& adjustments)
{
    leaveOut(table, adjustments);
    if (!adjustments.unit.isEmpty())
        table.unit = adjustments.unit;
    std::ptrdiff_t negatives = 0;
    for (int i = 0; i < table.size(); ++i)
        negatives += std::ranges::count_if(table.flows->row(i), [](double flow) { return flow < 0; });

    if (adjustments.isTransposed || (adjustments.zeroesNegatives && negatives > 0)) {
        MemoryNeed::ofMatrices(table.size()).require();
        Matrix flows(table.size());
        for (int i = 0; i < table.size(); ++i) {
            for (int j = 0; j < table.size(); ++j) {
                const double flow = adjustments.isTransposed ? (*table.flows)(j, i) : (*table.flows)(i, j);
                flows(i, j) = adjustments.zeroesNegatives ? std::max(flow, 0.0) : flow;
            }
        }
        table.flows = std::make_shared<const Matrix>(std::move(flows));
    }

    QStringList& notes = table.provenance.notes;
    if (adjustments.isTransposed)
        notes << Text::tr("The table was then transposed, so that suppliers and users have changed places.");
    if (negatives > 0)
        notes << (adjustments.zeroesNegatives ? Text::tr("Negative cells were set to zero: %1.")
                                              : Text::tr("Negative cells are kept as they are: %1."))
                     .arg(Text::number(static_cast<double>(negatives)));
}

} // namespace triangulum
