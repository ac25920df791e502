#include "app/study/document/study_table.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "solverlib/analysis/sectors_apart.h"

#include <algorithm>

namespace triangulum {
namespace {

std::shared_ptr<const Matrix> weightsIfRoom(const Table& table, const Weighting& weighting)
{
    MemoryNeed::ofMatrices(table.size(), StudyTable::matricesFor(weighting)).require();
    return weighting.weightsOf(table);
}

} // namespace

void NamedOrdering::finish(Result result)
{
    order = std::make_shared<const Ordering>(result.order);
    objective = result.objective;
    run->state = RunState::Ended;
    run->curve.add(result);
    run->result = std::move(result);
}

void NamedOrdering::halt()
{
    if (run && run->isLive()) {
        run->state = RunState::Ended;
        run->result.status = Status::Stopped;
        run->result.order = *order;
    }
}

StudyTable::StudyTable(TablePtr source, Weighting chosen, Recipe madeBy, const JobControl& control)
    : table(std::move(source)),
      recipe(std::move(madeBy)),
      weighting(chosen),
      weights(weightsIfRoom(*table, weighting)),
      problem(weights)
{
    control.check();
    sizes = FlowSizes(*weights);
    control.check();
    apart = sectorsApart(problem).all();
    control.check();
    const auto order = std::make_shared<const Ordering>(identityOrdering(table->size()));
    orderings.push_back({.name = Text::tr("File order"), .order = order, .objective = problem.objective(*order)});
}

QString StudyTable::name() const
{
    return weighting == Weighting() ? table->name : Text::tr("%1, %2").arg(table->name, weighting.description());
}

QString StudyTable::quantity() const
{
    if (weighting.kind != Weighting::Kind::Flows)
        return weighting.kind == Weighting::Kind::Technical ? Text::tr("Technical coefficient")
                                                            : Text::tr("Allocation coefficient");
    return table->unit.isEmpty() ? Text::tr("Flow") : Text::tr("Flow (%1)").arg(table->unit);
}

QString StudyTable::unusedName(const QString& wanted) const
{
    QString unused = wanted;
    const auto isNamedSo = [&](const NamedOrdering& ordering) {
        return ordering.name == unused || (ordering.run && ordering.run->group == unused);
    };
    for (int number = 2; std::ranges::any_of(orderings, isNamedSo); ++number)
        unused = QStringLiteral("%1 (%2)").arg(wanted, QString::number(number));
    return unused;
}

bool StudyTable::hasRuns() const
{
    return std::ranges::any_of(orderings, [](const NamedOrdering& ordering) { return ordering.run.has_value(); });
}

double StudyTable::tightestBound() const
{
    double bound = problem.pairBound();
    for (const NamedOrdering& ordering : orderings)
        if (ordering.run && !ordering.run->isConstrained() && !ordering.run->curve.points().empty())
            bound = std::min(bound, ordering.run->result.upperBound);
    return bound;
}

const NamedOrdering& StudyTable::best() const
{
    // Of equals, a run's stands for the table, and not the order of the file.
    return *std::ranges::max_element(orderings, {}, [](const NamedOrdering& ordering) {
        return std::pair{ordering.objective, ordering.run && ordering.run->isProof()};
    });
}

const NamedOrdering& StudyTable::result() const
{
    if (!table->blocks)
        return best();
    return *std::ranges::max_element(orderings, {}, [](const NamedOrdering& ordering) {
        return std::pair{ordering.run && ordering.run->keepsBlocks && ordering.run->hasStarted(), ordering.objective};
    });
}

bool StudyTable::isOptimal(double objective) const
{
    // Orderings that tie may differ in the last digits of their sums, by far less than a proof's tolerance.
    const double noise = problem.tolerance() / 1000;
    return std::ranges::any_of(orderings, [&](const NamedOrdering& ordering) {
        return ordering.run && ordering.run->isProof() && objective >= ordering.objective - noise;
    });
}

double StudyTable::gap(double objective) const
{
    return isOptimal(objective) ? 0 : relativeGap(objective, tightestBound());
}

} // namespace triangulum
