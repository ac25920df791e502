#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/table/linear_system.h"
#include "app/table/measures.h"

#include <algorithm>

namespace triangulum {
namespace {

/// The sets of sectors that flows join, whichever way, each with its largest sector first.
std::vector<std::vector<int>> connectedParts(const Eigen::MatrixXd& laplacian)
{
    const Eigen::VectorXd sizes = laplacian.diagonal();
    std::vector<std::vector<int>> parts;
    std::vector<bool> isPlaced(sizes.size());
    for (const int start : orderByFalling(std::span(sizes.data(), sizes.size()))) {
        if (isPlaced[start])
            continue;
        isPlaced[start] = true;
        std::vector<int>& part = parts.emplace_back(1, start);
        for (std::size_t head = 0; head < part.size(); ++head) {
            for (int other = 0; other < sizes.size(); ++other) {
                if (!isPlaced[other] && laplacian(other, part[head]) != 0) {
                    isPlaced[other] = true;
                    part.push_back(other);
                }
            }
        }
    }
    return parts;
}

Level trophicLevels(const Matrix& weights, const JobControl& control)
{
    const int size = weights.size();
    Eigen::MatrixXd laplacian = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd imbalance = Eigen::VectorXd::Zero(size);
    for (int i = 0; i < size; ++i) {
        control.check();
        for (int j = 0; j < size; ++j) {
            const double flow = i == j ? 0 : std::max(weights(i, j), 0.0);
            laplacian(i, i) += flow;
            laplacian(j, j) += flow;
            laplacian(i, j) -= flow;
            laplacian(j, i) -= flow;
            imbalance(i) -= flow;
            imbalance(j) += flow;
        }
    }

    // Levels are defined up to a constant in each part: fix one of them, and afterwards put the lowest at 0.
    const std::vector<std::vector<int>> parts = connectedParts(laplacian);
    for (const std::vector<int>& part : parts) {
        laplacian.row(part.front()) = Eigen::RowVectorXd::Unit(size, part.front());
        imbalance(part.front()) = 0;
    }
    std::optional<std::vector<double>> levels = solveSystem(std::move(laplacian), std::move(imbalance), control);
    if (!levels)
        return {{}, Text::tr("There are no trophic levels: their system of equations is singular.")};
    for (const std::vector<int>& part : parts) {
        const double lowest = (*levels)[std::ranges::min(part, {}, [&](int sector) { return (*levels)[sector]; })];
        for (const int sector : part)
            (*levels)[sector] -= lowest;
    }
    return {std::move(*levels)};
}

Level upstreamnessOf(const Table& table, const JobControl& control)
{
    if (table.output.empty())
        return {{}, Text::tr("Upstreamness needs each sector’s total output, and none was found in the file.")};
    Eigen::MatrixXd system = Eigen::MatrixXd::Identity(table.size(), table.size());
    for (int i = 0; i < table.size(); ++i) {
        control.check();
        for (int j = 0; j < table.size() && table.output[i] > 0; ++j)
            system(i, j) -= (*table.flows)(i, j) / table.output[i];
    }
    std::optional<std::vector<double>> values =
        solveSystem(std::move(system), Eigen::VectorXd::Ones(table.size()), control);
    if (!values)
        return {{},
                Text::tr("There is no upstreamness: its system of equations is singular, as some sectors sell all "
                         "their output to each other.")};
    if (std::ranges::min(*values) < 0)
        return {{},
                Text::tr("There is no upstreamness: some sectors sell more than their output to each other, as in a "
                         "table that includes imports.")};
    return {std::move(*values)};
}

} // namespace

Levels::Levels(const Table& table, const Matrix& weights, const JobControl& control)
{
    // The other measures are shown all the same.
    try {
        MemoryNeed::ofMatrices(table.size()).require();
    } catch (const NotEnoughMemory& shortage) {
        trophic.fault = upstreamness.fault = QString::fromUtf8(shortage.what());
        return;
    }
    const double half = table.output.empty() ? 1 : 0.5;
    trophic = trophicLevels(weights, control.part(0, half));
    upstreamness = upstreamnessOf(table, control.part(half, 1));
}

} // namespace triangulum
