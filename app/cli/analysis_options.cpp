#include "app/cli/analysis_options.h"

#include "app/study/analyses/registry.h"

#include <algorithm>

namespace triangulum {

void declareAnalyses(Arguments& arguments, Analysis::Subject subject)
{
    for (const Analysis& analysis : offeredAnalyses(subject))
        arguments.declare(analysis.id, analysis.help);
}

std::vector<Analysis> wantedAnalyses(const Arguments& arguments, Analysis::Subject subject,
                                     const std::vector<Export>& exports)
{
    std::vector<Analysis> analyses = offeredAnalyses(subject);
    std::erase_if(analyses, [&](const Analysis& analysis) {
        const auto showsIt = [&](const Export& kind) {
            return kind.analysis && std::string_view(kind.analysis) == analysis.id;
        };
        return !arguments.has(analysis.id) && std::ranges::none_of(exports, showsIt);
    });
    return analyses;
}

AnalysisSettings analysisSettings(const Arguments& arguments)
{
    return {arguments.timeLimit(), arguments.threads()};
}

} // namespace triangulum
