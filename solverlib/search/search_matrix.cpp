#include "solverlib/search/search_matrix.h"

#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <cmath>
#include <new>

namespace triangulum {
namespace {

constexpr std::size_t cacheLine = 64;

/// An odd number of cache lines: with a power of two, a column would crowd into a few cache sets.
std::size_t rowBytes(std::size_t payload)
{
    return (payload + kernels::rowPadding - 1) / kernels::rowPadding * kernels::rowPadding + cacheLine;
}

double scaleForWholeNumbers(Run& run, std::span<const int> sectors)
{
    constexpr double largestRowSum = 2e9;
    double largest = 0;
    for (const int supplier : sectors) {
        run.checkpoint();
        const std::span<const double> flows = run.net().row(supplier);
        double sum = 0;
        for (const int user : sectors)
            sum += std::abs(flows[user]);
        largest = std::max(largest, sum);
    }
    return largest > largestRowSum ? largestRowSum / largest : 1;
}

} // namespace

SearchMatrix::SearchMatrix(Run& run, std::span<const int> sectors)
    : m_size(static_cast<int>(sectors.size())),
      m_stride(rowBytes(sectors.size() * sizeof(std::int32_t)) / sizeof(std::int32_t)),
      m_cells(static_cast<std::int32_t*>(
          ::operator new(m_size* m_stride * sizeof(std::int32_t), std::align_val_t{cacheLine})))
{
    const double scale = scaleForWholeNumbers(run, sectors);
    for (int i = 0; i < m_size; ++i) {
        run.checkpoint();
        const std::span<const double> flows = run.net().row(sectors[i]);
        std::int32_t* cells = m_cells.get() + i * m_stride;
        // Truncation is symmetric about zero, so the copy stays antisymmetric.
        for (int j = 0; j < m_size; ++j)
            cells[j] = static_cast<std::int32_t>(flows[sectors[j]] * scale);
        std::fill(cells + m_size, cells + m_stride, 0);
    }
}

void SearchMatrix::Free::operator()(std::int32_t* cells) const
{
    ::operator delete(cells, std::align_val_t{cacheLine});
}

} // namespace triangulum
