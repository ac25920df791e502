#include "solverlib/model/method.h"

#include "solverlib/model/run.h"

#include <algorithm>
#include <stdexcept>

namespace triangulum {

bool Parameter::accepts(const ParameterValue& value) const
{
    if (value.index() != defaultValue.index())
        return false;
    if (const auto* whole = std::get_if<int>(&value))
        return *whole >= minimum && *whole <= maximum;
    if (const auto* real = std::get_if<double>(&value))
        return *real >= minimum && *real <= maximum;
    if (const auto* choice = std::get_if<std::string>(&value))
        return std::ranges::find(options, *choice, &Option::id) != options.end();
    return true;
}

const Parameter* Method::findParameter(std::string_view parameterId) const
{
    const auto found = std::ranges::find(parameters, parameterId, &Parameter::id);
    return found == parameters.end() ? nullptr : &*found;
}

Settings Method::completed(Settings settings) const
{
    for (const auto& [parameterId, value] : settings.parameters) {
        const Parameter* parameter = findParameter(parameterId);
        if (!parameter)
            throw std::invalid_argument(std::string(id) + " has no parameter " + parameterId + ".");
        if (!parameter->accepts(value))
            throw std::invalid_argument("The value of " + parameterId + " has the wrong type or is out of range.");
    }
    for (const Parameter& parameter : parameters)
        settings.parameters.emplace(parameter.id, parameter.defaultValue);

    const bool limitsArePositive =
        settings.limits.seconds.value_or(1) > 0 && settings.limits.iterations.value_or(1) > 0;
    if (!limitsArePositive || settings.threads < 1)
        throw std::invalid_argument("Limits and the number of threads must be positive.");
    if (!settings.fixedPairs.empty() && !keepsFixedPairs)
        throw std::invalid_argument(std::string(id) + " cannot keep fixed pairs.");
    if (settings.limits == Limits{})
        settings.limits = defaultLimits;
    return settings;
}

Result solve(const Method& method, const Problem& problem, const Settings& settings, std::stop_token stop,
             ProgressSink sink)
{
    Run run(problem, method.completed(settings), std::move(stop), std::move(sink));
    try {
        method.body(run);
    } catch (const Run::Ended&) {
        // The run holds the best ordering and knows why it ended.
    }
    return run.finish();
}

} // namespace triangulum
