#include "app/study/analyses/registry.h"

#include "app/study/analyses/alignment.h"
#include "app/study/analyses/baseline.h"
#include "app/study/analyses/consensus.h"
#include "app/study/analyses/levels.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/analyses/uncertainty.h"

#include <algorithm>

namespace triangulum {

std::vector<Analysis> allAnalyses()
{
    return {uncertaintyAnalysis(), baselineAnalysis(),  rankRangesAnalysis(),
            levelsAnalysis(),      alignmentAnalysis(), consensusAnalysis()};
}

std::vector<Analysis> offeredAnalyses(Analysis::Subject subject)
{
    std::vector<Analysis> analyses = allAnalyses();
    std::erase_if(analyses, [&](const Analysis& each) { return each.subject != subject || each.help.isEmpty(); });
    return analyses;
}

Analysis findAnalysis(std::string_view id)
{
    const std::vector<Analysis> analyses = allAnalyses();
    return analyses.at(std::ranges::find(analyses, id, &Analysis::id) - analyses.begin());
}

QList<QStringList> analysisSummaries(const StudyTable& table)
{
    QList<QStringList> rows;
    for (const Analysis& analysis : allAnalyses())
        if (const QString summary = analysis.summary ? analysis.summary(table) : QString(); !summary.isEmpty())
            rows.push_back({analysis.title, summary});
    return rows;
}

std::vector<SectorColumn> analysisColumns(const StudyTable& table, Convention convention)
{
    std::vector<SectorColumn> columns;
    // Columns keep their places from one release to the next, so those of later analyses come last.
    std::vector<Analysis> analyses = allAnalyses();
    std::ranges::stable_partition(analyses,
                                  [](const Analysis& each) { return std::string_view(each.id) == "rank-ranges"; });
    for (const Analysis& analysis : analyses)
        if (analysis.columns)
            std::ranges::move(analysis.columns(table, convention), std::back_inserter(columns));
    return columns;
}

} // namespace triangulum
