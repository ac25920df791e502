#include "app/study/analyses/registry.h"

#include "app/study/analyses/alignment.h"
#include "app/study/analyses/levels.h"
#include "app/study/analyses/rank_ranges.h"

#include <algorithm>

namespace triangulum {

std::vector<Analysis> allAnalyses()
{
    return {rankRangesAnalysis(), levelsAnalysis(), alignmentAnalysis()};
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

std::vector<SectorColumn> analysisColumns(const StudyTable& table)
{
    std::vector<SectorColumn> columns;
    for (const Analysis& analysis : allAnalyses())
        if (analysis.columns)
            std::ranges::move(analysis.columns(table), std::back_inserter(columns));
    return columns;
}

} // namespace triangulum
