#include "app/prepare/series.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/partners.h"
#include "app/prepare/preparation.h"
#include "app/prepare/step_kind.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

std::vector<Step> stepsFor(const SeriesPlan& plan, const TableSource& subject)
{
    std::vector<Step> steps;
    steps.reserve(plan.entries.size());
    for (const auto& [step, partner] : plan.entries)
        steps.push_back(
            partner ? withPartner(step, partnerInSeries(plan.subjects.front(), *partner, subject, plan.partners))
                    : step);
    return steps;
}

} // namespace

SeriesOutcome carryOut(const SeriesPlan& plan, const JobControl& control)
{
    SeriesOutcome outcome;
    const TableSource* current = plan.subjects.data();
    try {
        std::vector<Step> early = stepsFor(plan, *current);
        std::erase_if(early, [](const Step& step) { return placeOfStep(step.id) >= placeOfStep(u"group"_s); });
        outcome.ungrouped = prepared(*current, early, control).table;
        for (const TableSource& subject : plan.subjects) {
            current = &subject;
            outcome.results.push_back(prepared(subject, stepsFor(plan, subject), control));
        }
    } catch (const UserError& error) {
        outcome.results.clear();
        outcome.fault =
            plan.subjects.size() > 1 ? Text::tr("%1: %2").arg(current->name(), error.message()) : error.message();
    }

    if (outcome.results.empty() || !outcome.results.front().table)
        return outcome;
    const Matrix& flows = *outcome.results.front().table->flows;
    outcome.flows = sectorFlows(flows, identityOrdering(flows.size()));
    if (outcome.results.size() == 1 && !plan.name.isEmpty()) {
        Table named = *outcome.results.front().table;
        named.name = plan.name;
        outcome.results.front().table = std::make_shared<const Table>(std::move(named));
    }
    return outcome;
}

} // namespace triangulum
