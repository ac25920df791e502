#include "app/study/analyses/alignment.h"

#include "app/base/text.h"
#include "app/study/document/wording.h"
#include "app/table/sector_match.h"
#include "solverlib/analysis/series_alignment.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <cmath>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double defaultSeconds = 120;

QString gainIn(const SeriesAlignment& aligned)
{
    const auto tau = wording::correlation;
    if (aligned.orders.size() == 2)
        return Text::tr("Kendall’s τ was %1 and is %2.").arg(tau(aligned.before.mean), tau(aligned.after.mean));
    return Text::tr("The mean of Kendall’s τ over all pairs of tables was %1 and is %2. From the first table to the "
                    "last, τ was %3 and is %4.")
        .arg(tau(aligned.before.mean), tau(aligned.after.mean), tau(aligned.before.firstToLast),
             tau(aligned.after.firstToLast));
}

QString remarkOn(const SeriesAlignment& aligned, std::size_t leftOut)
{
    const bool isPair = aligned.orders.size() == 2;
    QStringList sentences;
    if (!aligned.isProven)
        sentences << Text::tr("Aligned, without a proof that no other optimal orderings agree more.");
    else if (isPair)
        sentences << Text::tr("Aligned: no other pair of optimal orderings agrees more.");
    else
        sentences << Text::tr("Aligned: no other series of optimal orderings agrees more.");
    sentences << gainIn(aligned);
    if (!aligned.isProven) {
        // Rounded up, so that it stays a bound.
        const QString bound = wording::correlation(std::ceil(aligned.upperBound * 1000) / 1000);
        sentences << (isPair ? Text::tr("It cannot exceed %1.") : Text::tr("The mean cannot exceed %1.")).arg(bound);
    }
    if (leftOut > 0)
        sentences << Text::tr("Sectors left out of these figures, as they have next to no flows in some table: %1.")
                         .arg(leftOut);
    return sentences.join(u' ') + wording::rounding(aligned.roundedTo);
}

Series seriesOf(const std::vector<StudyTable>& tables)
{
    std::vector<TablePtr> sources(tables.size());
    std::ranges::transform(tables, sources.begin(), &StudyTable::table);
    const SectorMatch match(sources);

    Series series{.shared = match.shared};
    for (const StudyTable& table : tables) {
        series.problems.push_back(table.problem);
        series.orders.push_back(*table.best().order);
    }
    series.raised = sectorsWithFlows(series.problems, series.shared);
    series.guarded = identityOrdering(match.count());
    // For two tables, the released JSON promises the largest tau over all common sectors.
    if (tables.size() == 2 || series.raised.size() < 2)
        std::swap(series.raised, series.guarded);
    return series;
}

AnalysisResult run(const AnalysisTask& task)
{
    const Series series = seriesOf(task.tables);
    const Budget budget(task.settings.seconds.value_or(defaultSeconds), task.control.stop);
    const SeriesAlignment aligned = alignSeries(series, budget, task.control.onProgress);

    const bool countsEmptySectors = series.raised.size() > series.guarded.size();
    QJsonArray roundedTo;
    std::ranges::copy(aligned.roundedTo, std::back_inserter(roundedTo));
    AnalysisResult result;
    result.orders = aligned.orders;
    result.remark = remarkOn(aligned, series.shared.front().size() - series.raised.size());
    if (countsEmptySectors)
        result.remark += u' ' + Text::tr("These figures count the sectors without flows too.");
    result.json[u"alignment"] = QJsonObject{{u"proven"_s, aligned.isProven},
                                            {u"rounded_to"_s, roundedTo},
                                            {u"sectors"_s, static_cast<int>(series.raised.size())},
                                            {u"mean_kendall_before"_s, aligned.before.mean},
                                            {u"mean_kendall"_s, aligned.after.mean},
                                            {u"mean_kendall_bound"_s, aligned.upperBound},
                                            {u"first_to_last_before"_s, aligned.before.firstToLast},
                                            {u"first_to_last"_s, aligned.after.firstToLast}};
    return result;
}

} // namespace

Analysis alignmentAnalysis()
{
    return {.id = "align",
            .subject = Analysis::Subject::Comparison,
            .command = Text::tr("Align Optima"),
            .help = Text::tr(
                "Among each table’s optimal orderings, find those that agree most, so that only real change is left."),
            .title = Text::tr("Aligned"),
            .givesOptima = true,
            .run = run};
}

} // namespace triangulum
