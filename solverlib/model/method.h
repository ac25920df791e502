#pragma once

#include "solverlib/model/problem.h"
#include "solverlib/model/result.h"
#include "solverlib/model/settings.h"

#include <stop_token>
#include <string_view>
#include <vector>

/// Marks a text that users read, so that lupdate finds it. The context is always "Solver".
#define SOLVER_TEXT(context, text) text

namespace triangulum {

class Run;

/// One value of a parameter that is a choice.
struct Option {
    std::string_view id;
    const char* name = "";
};

/// A method's setting. Its type is the type of its default.
struct Parameter {
    std::string_view id;
    const char* name = "";
    const char* help = "";
    ParameterValue defaultValue;
    double minimum = 0; ///< For numbers.
    double maximum = 0;
    std::vector<Option> options; ///< For strings.

    bool accepts(const ParameterValue& value) const;
};

/// A figure that a method reports beside its result.
struct Statistic {
    std::string_view id;
    const char* name = "";
    bool isShare = false; ///< Otherwise it is a count.
};

/// All that is known about a method. The method picker, the parameter form and the help text come from this.
struct Method {
    std::string_view id;
    const char* name = "";
    const char* purpose = ""; ///< When to use it.
    const char* citation = "";
    const char* iteration = ""; ///< What one iteration is.
    std::vector<Parameter> parameters;
    std::vector<Statistic> statistics;
    Limits defaultLimits;
    bool usesSeed = false;
    bool usesThreads = false;
    bool keepsFixedPairs = false;
    void (*body)(Run&) = nullptr;

    const Parameter* findParameter(std::string_view parameterId) const;

    /// The settings with every default filled in. Throws std::invalid_argument for one that the method cannot take.
    Settings completed(Settings settings) const;
};

/// Runs a method until it ends, a limit is reached or `stop` is requested, and returns the best ordering found.
Result solve(const Method& method, const Problem& problem, const Settings& settings = {}, std::stop_token stop = {},
             ProgressSink sink = {});

} // namespace triangulum
