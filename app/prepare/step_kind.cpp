#include "app/prepare/step_kind.h"

#include "app/base/text.h"
#include "app/prepare/grouping.h"
#include "app/table/measures.h"

namespace triangulum {

QString Draft::addUp(const Grouping& grouping)
{
    if (detailed) {
        detailed->blocks = composed(*detailed->blocks, grouping);
    } else {
        detailed = table;
        detailed->blocks = grouping;
    }
    const double before = flowBetweenSectors(*table.flows);
    const bool joinsSectors = std::ssize(grouping.groups) < table.size();
    table = addedUp(table, grouping);
    return before <= 0 || !joinsSectors
               ? QString()
               : u' ' + Text::tr("%1 of the flow between sectors now lies within a group, and no longer counts.")
                            .arg(Text::percent(std::max(0.0, 1 - flowBetweenSectors(*table.flows) / before)));
}

void Draft::restOn(const QString& name, const Provenance& other)
{
    Audit& audit = table.provenance.audit;
    for (const Check& check : other.audit.checks)
        if (check.outcome == Check::Outcome::Fail)
            audit.checks.push_back({check.id, check.outcome, Text::tr("%1: %2").arg(name, check.text)});
    audit.verdict = std::max(audit.verdict, other.audit.verdict);
    for (const QString& warning : other.warnings)
        if (other.kind != TableKind::Supply || warning != warningOn(other.kind))
            table.provenance.warnings << Text::tr("%1: %2").arg(name, warning);
}

std::vector<StepKind> allStepKinds()
{
    return {supplyStep(),         plusStep(),   minusStep(),         regionStep(),    byStep(),   groupStep(),
            classificationStep(), blocksStep(), commonSectorsStep(), dropEmptyStep(), namesStep()};
}

int placeOfStep(const QString& id)
{
    const std::vector<StepKind> kinds = allStepKinds();
    const auto found = std::ranges::find(kinds, id.toStdString(), &StepKind::id);
    return found == kinds.end() ? -1 : static_cast<int>(found - kinds.begin());
}

} // namespace triangulum
