#include "triangulum/solver.h"

#include "solverlib/methods/registry.h"

#include <algorithm>
#include <stdexcept>

namespace triangulum {

Solution triangulate(const std::vector<std::vector<double>>& weights, const SolveOptions& options)
{
    const Method* method = findMethod(options.method);
    if (!method)
        throw std::invalid_argument("There is no method " + options.method + ".");
    if (std::ranges::any_of(weights, [&](const std::vector<double>& row) { return row.size() != weights.size(); }))
        throw std::invalid_argument("The weights are not square.");
    Matrix matrix(static_cast<int>(weights.size()));
    for (int row = 0; row < matrix.size(); ++row)
        std::ranges::copy(weights[row], matrix.row(row).begin());
    const Problem problem(std::move(matrix));

    Settings settings{
        .limits = {options.seconds, options.iterations}, .seed = options.seed, .threads = options.threads};
    for (const auto& [earlier, later] : options.fixedPairs)
        settings.fixedPairs.push_back({earlier, later});
    const Result result = solve(*method, problem, settings, options.stop, [&](const Progress& progress) {
        if (options.onProgress)
            options.onProgress(progress.objective, progress.upperBound);
    });
    return {.order = result.order,
            .objective = result.objective,
            .upperBound = result.upperBound,
            .linearity = problem.linearity(result.objective),
            .isOptimal = result.status == Status::Optimal,
            .tolerance = problem.tolerance(),
            .status = std::string(statusId(result.status))};
}

} // namespace triangulum
