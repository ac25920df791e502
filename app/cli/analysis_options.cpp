#include "app/cli/analysis_options.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/study/analyses/registry.h"

#include <algorithm>

namespace triangulum {

namespace {

std::vector<Analysis> analysesOf(Analysis::Subject subject)
{
    std::vector<Analysis> analyses = offeredAnalyses(subject);
    if (subject == Analysis::Subject::Comparison)
        std::ranges::copy_if(allAnalyses(), std::back_inserter(analyses), &Analysis::testsMoves);
    return analyses;
}

bool isOwnValue(const AnalysisParameter& parameter, const Analysis& analysis)
{
    return std::string_view(parameter.flag) == analysis.id;
}

} // namespace

void declareAnalyses(Arguments& arguments, Analysis::Subject subject)
{
    for (const Analysis& analysis : analysesOf(subject)) {
        if (analysis.parameters.empty() || !isOwnValue(analysis.parameters.front(), analysis))
            arguments.declare(analysis.id, analysis.help);
        for (const AnalysisParameter& parameter : analysis.parameters)
            arguments.declare(parameter.flag, isOwnValue(parameter, analysis) ? analysis.help : parameter.help,
                              parameter.valueName);
    }
}

std::vector<Analysis> wantedAnalyses(const Arguments& arguments, Analysis::Subject subject,
                                     const std::vector<Export>& exports)
{
    std::vector<Analysis> analyses = analysesOf(subject);
    std::erase_if(analyses, [&](const Analysis& analysis) {
        const auto showsIt = [&](const Export& kind) {
            return kind.analysis && std::string_view(kind.analysis) == analysis.id;
        };
        const bool isWanted = arguments.has(analysis.id) || std::ranges::any_of(exports, showsIt);
        for (const AnalysisParameter& parameter : analysis.parameters)
            if (!isWanted && arguments.has(parameter.flag))
                throw UserError(Text::tr("--%1 applies only with --%2.")
                                    .arg(QLatin1StringView(parameter.flag), QLatin1StringView(analysis.id)));
        return !isWanted;
    });
    return analyses;
}

AnalysisSettings analysisSettings(const Arguments& arguments)
{
    AnalysisSettings settings{arguments.timeLimit(), arguments.threads(), arguments.seed()};
    for (const Analysis& analysis : allAnalyses()) {
        for (const auto& each : analysis.parameters) {
            if (each.isWhole && arguments.has(each.flag))
                settings.values[each.flag] = static_cast<double>(
                    *arguments.whole(each.flag, static_cast<qint64>(each.least), static_cast<qint64>(each.most)));
            else if (arguments.has(each.flag))
                settings.values[each.flag] = *arguments.number(each.flag, each.least, each.most);
        }
    }
    return settings;
}

} // namespace triangulum
