#pragma once

#include "solverlib/model/partial_order.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>

namespace triangulum {

/// A run ends at the first limit that it reaches. With neither given, the method's default limits apply.
struct Limits {
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;

    bool operator==(const Limits&) const = default;
};

using ParameterValue = std::variant<bool, int, double, std::string>;

/// Values by parameter id. A parameter that is left out has its default.
using ParameterValues = std::map<std::string, ParameterValue, std::less<>>;

/// The same settings give the same result, provided that there is one thread and no time limit ends the run.
struct Settings {
    ParameterValues parameters;
    Limits limits;
    std::uint64_t seed = 1;
    int threads = 1;
    std::vector<Arc> fixedPairs; ///< The result, its bound and its proof are then those among orderings that keep them.

    bool operator==(const Settings&) const = default;
};

} // namespace triangulum
