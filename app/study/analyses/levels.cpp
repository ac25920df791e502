#include "app/study/analyses/levels.h"

namespace triangulum {

Analysis levelsAnalysis()
{
    const auto run = [](const AnalysisTask& task) {
        Findings findings;
        findings.cache(Levels(*task.tables.front().table, *task.tables.front().weights, task.control));
        return AnalysisResult{{findings}};
    };
    return {.id = "levels", .run = run, .isKnown = [](const StudyTable& table, const AnalysisSettings&) {
                return table.findings.get<Levels>() != nullptr;
            }};
}

} // namespace triangulum
