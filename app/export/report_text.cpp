#include "app/export/report_text.h"

#include "app/base/text.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/uncertainty.h"
#include "app/study/document/wording.h"
#include "solverlib/analysis/baseline.h"

#include <QFileInfo>

#include <span>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Those at either end of the hierarchy.
QString endsOf(const StudyTable& table, const Ordering& order)
{
    constexpr int named = 3;
    const Ordering listed = Convention().listed(table, order);
    if (table.rankedCount() < 2 * named)
        return {};
    QStringList first;
    QStringList last;
    for (int i = 0; i < named; ++i) {
        first << table.table->sectors[listed[i]].title();
        last << table.table->sectors[listed[table.rankedCount() - 1 - i]].title();
    }
    return Text::tr("Furthest upstream: %1. Furthest downstream: %2.").arg(first.join(u"; "_s), last.join(u"; "_s));
}

QString againstBaseline(const StudyTable& table, double objective)
{
    const auto* baseline = table.findings.get<Baseline>();
    if (!baseline)
        return Text::tr("No baseline was worked out, so this report does not say whether that is high.");
    QString text = findAnalysis("baseline").summary(table);
    if (const std::optional<double> own = table.problem.linearity(objective); own && baseline->high())
        text += u' ' +
                (*own > *baseline->high()
                     ? Text::tr("This ordering lies %1 points above that percentile.")
                           .arg(Text::number(100 * (*own - *baseline->high()), 2))
                     : Text::tr(
                           "This ordering does not exceed that percentile, so chance alone could give its linearity."));
    return text;
}

QString leastFirm(const Compared& subject, const Firmness& firmness)
{
    constexpr std::size_t named = 4;
    const StudyTable& table = *subject.table;
    const auto widthOf = [&](int sector) {
        return firmness.interval(sector).latest - firmness.interval(sector).earliest;
    };
    Ordering sectors = *subject.ordering->order;
    std::erase_if(sectors, [&](int sector) { return table.isApart(sector) || widthOf(sector) == 0; });
    if (sectors.empty())
        return Text::tr("Every sector keeps its rank in nine draws of ten.");
    std::ranges::stable_sort(sectors, std::greater{}, widthOf);
    QStringList items;
    for (const int sector : std::span(sectors).first(std::min(named, sectors.size())))
        items << u"%1 (%2)"_s.arg(
            table.table->sectors[sector].title(),
            wording::ranks(subject.convention.turned(firmness.interval(sector), table.rankedCount())));
    return Text::tr("The least firm sectors, with the ranks that hold nine draws of ten: %1.").arg(items.join(u"; "_s));
}

} // namespace

QStringList dataParagraphs(const StudyTable& table)
{
    const Provenance& source = table.table->provenance;
    QStringList sentences{
        Text::tr("The table comes from %1.")
            .arg(source.file.isEmpty() ? Text::tr("pasted cells") : QFileInfo(source.file).fileName()),
        Text::tr("Read %1.").arg(describeSource(*table.table))};
    sentences << wording::verdictAndWarnings(*table.table);
    if (!table.table->unit.isEmpty())
        sentences << Text::tr("Its unit: %1.").arg(table.table->unit);
    return {sentences.join(u' '), source.kind == TableKind::Use ? wording::useTableHint() : QString()};
}

QStringList resultParagraphs(const Compared& subject)
{
    const StudyTable& table = *subject.table;
    const NamedOrdering& ordering = *subject.ordering;
    const QString linearity =
        Text::tr("In this ordering, %1 of the flow between sectors runs forward, from upstream to downstream: that is "
                 "its linearity. In the order of the file it is %2. What was ordered: %3.")
            .arg(wording::linearity(table.problem, ordering.objective),
                 wording::linearity(table.problem, table.orderings.front().objective), table.weighting.description());
    return {linearity + u' ' + endsOf(table, *ordering.order) + u' ' + wording::setApart(table),
            againstBaseline(table, ordering.objective)};
}

QStringList firmnessParagraphs(const Compared& subject)
{
    const StudyTable& table = *subject.table;
    const auto* found = table.findings.get<Uncertainty>();
    const QString ties = findAnalysis("rank-ranges").summary(table);
    if (!found)
        return {Text::tr("This was not tested. A small revision of the data may move a sector by many ranks, even in a "
                         "proven ordering."),
                ties};
    const bool isOptimum =
        table.isOptimal(subject.ordering->objective) || subject.ordering->objective >= table.bestObjective();
    return {findAnalysis("uncertainty").summary(table) + u' ' + leastFirm(subject, found->firmness),
            Text::tr("A draw multiplies each flow by an independent lognormal error and is solved anew. That model of "
                     "error is an assumption. A pair is firm if it stands the same way in 95 % of the draws.") +
                (isOptimum ? QString()
                           : u' ' + Text::tr("The draws are about the table’s best ordering, which this one is not.")),
            ties};
}

} // namespace triangulum
