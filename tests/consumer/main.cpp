#include <triangulum/solver.h>

#include <iostream>

int main()
{
    const std::vector<std::vector<double>> flows{{9, 1, 0}, {8, 9, 3}, {6, 2, 9}};
    triangulum::SolveOptions pinned;
    pinned.fixedPairs = {{2, 1}};

    for (const triangulum::SolveOptions& options : {triangulum::SolveOptions(), pinned}) {
        const triangulum::Solution solution = triangulum::triangulate(flows, options);
        for (const int sector : solution.order)
            std::cout << sector << ' ';
        std::cout << solution.status << ' ' << solution.linearity.value_or(0) << '\n';
    }
}
