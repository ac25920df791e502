#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/step_kind.h"
#include "app/table/sector_match.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// For each sector of the first, its place in the second.
std::vector<int> sameSectors(const Table& own, const TablePtr& other)
{
    const SectorMatch match({std::make_shared<const Table>(own), other});
    if (const QStringList unmatched = match.unmatched[0] + match.unmatched[1]; !unmatched.isEmpty())
        throw UserError(Text::tr("%1 and %2 must have the same sectors. Only one of them has: %3.")
                            .arg(Text::quoted(own.name), Text::quoted(other->name), Text::someOf(unmatched)));
    return match.shared[1];
}

void combine(Draft& draft, const Table& other, const std::vector<int>& place, double sign)
{
    Table& table = draft.table;
    MemoryNeed::ofMatrices(table.size()).require();
    Matrix flows = *table.flows;
    double total = 0;
    double overdrawn = 0;
    for (int i = 0; i < table.size(); ++i) {
        for (int j = 0; j < table.size(); ++j) {
            const double own = flows(i, j);
            const double term = sign * (*other.flows)(place[i], place[j]);
            // What is left of two equal figures is no flow.
            flows(i, j) = std::abs(own + term) <= 1e-14 * std::abs(own) ? 0 : own + term;
            total += std::abs(own);
            overdrawn += own >= 0 ? std::max(0.0, -flows(i, j)) : 0;
        }
    }
    table.flows = std::make_shared<const Matrix>(std::move(flows));

    // Domestic, imported and total flows are those of one economy, which has one output.
    if (!other.output.empty() && (table.output.empty() || table.provenance.kind == TableKind::Imports)) {
        table.output.resize(place.size());
        std::ranges::transform(place, table.output.begin(), [&](int sector) { return other.output[sector]; });
    }
    table.provenance.kind = TableKind::Flows;
    draft.restOn(other.name, other.provenance);

    QStringList& warnings = table.provenance.warnings;
    if (!table.unit.isEmpty() && !other.unit.isEmpty() && table.unit.compare(other.unit, Qt::CaseInsensitive) != 0)
        warnings << Text::tr("The two tables state different units: %1 and %2.").arg(table.unit, other.unit);
    if (sign < 0 && overdrawn > 0.01 * total)
        warnings << Text::tr("The subtraction leaves large negative flows, so %1 is not a part of this table.")
                        .arg(Text::quoted(other.name));
}

QString add(Draft& draft, Step& step)
{
    combine(draft, *step.table, sameSectors(draft.table, step.table), 1);
    draft.qualifiers << Text::tr("plus %1").arg(step.table->name);
    return Text::tr("Added the flows of %1.").arg(Text::quoted(step.table->name));
}

QString subtract(Draft& draft, Step& step)
{
    combine(draft, *step.table, sameSectors(draft.table, step.table), -1);
    draft.qualifiers << Text::tr("minus %1").arg(step.table->name);
    return Text::tr("Subtracted the flows of %1.").arg(Text::quoted(step.table->name));
}

} // namespace

StepKind plusStep()
{
    return {{{"plus", u"REF"_s,
              Text::tr("Add a table with the same sectors, such as the imported flows. May be repeated.")}},
            StepKind::Takes::Table,
            add};
}

StepKind minusStep()
{
    return {{{"minus", u"REF"_s, Text::tr("Subtract a table with the same sectors. May be repeated.")}},
            StepKind::Takes::Table,
            subtract};
}

} // namespace triangulum
