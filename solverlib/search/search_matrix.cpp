#include "solverlib/search/search_matrix.h"

#include "solverlib/kernels/kernels.h"
#include "solverlib/model/large_pages.h"

#include <algorithm>
#include <cmath>
#include <new>

namespace triangulum {
namespace {

constexpr std::size_t cacheLine = 64;

/// Pads a row to an odd number of cache lines: with a power of two, a column would crowd into a few cache sets.
std::size_t rowBytes(std::size_t payload)
{
    return (payload + kernels::rowPadding - 1) / kernels::rowPadding * kernels::rowPadding + cacheLine;
}

/// The net flows as the search sees them: a fixed pair outweighs all else that a move could gain.
class IntegerFlows
{
public:
    IntegerFlows(Run& run, std::span<const int> sectors) : m_run(run), m_sectors(sectors)
    {
        constexpr double largestRowSum = 2e9;
        double largest = largestSum();
        if (run.fixedPairs()) {
            m_fixedPairFlow = 2 * largest + 2;
            largest = largestSum();
        }
        m_scale = largest > largestRowSum ? largestRowSum / largest : 1;
    }

    /// Truncation is symmetric about zero, so the copy stays antisymmetric.
    std::int32_t whole(int supplier, int user) const
    {
        return static_cast<std::int32_t>(real(supplier, user) * m_scale);
    }

    bool isFree(int supplier, int user) const
    {
        return m_fixedPairFlow == 0 || m_run.fixedPairs()->isFree(supplier, user);
    }

private:
    double real(int supplier, int user) const
    {
        if (isFree(supplier, user))
            return m_run.net()(supplier, user);
        return m_run.fixedPairs()->precedes(supplier, user) ? m_fixedPairFlow : -m_fixedPairFlow;
    }

    double largestSum() const
    {
        double largest = 0;
        for (const int supplier : m_sectors) {
            m_run.checkpoint();
            double sum = 0;
            for (const int user : m_sectors)
                sum += std::abs(real(supplier, user));
            largest = std::max(largest, sum);
        }
        return largest;
    }

    Run& m_run;
    std::span<const int> m_sectors;
    double m_fixedPairFlow = 0;
    double m_scale = 1;
};

} // namespace

SearchMatrix::SearchMatrix(int size)
    : m_size(size),
      m_stride(rowBytes(size * sizeof(std::int32_t)) / sizeof(std::int32_t)),
      m_cells(static_cast<std::int32_t*>(
          ::operator new(m_size* m_stride * sizeof(std::int32_t), std::align_val_t{cacheLine}))),
      m_turnovers(size)
{
    preferLargePages(m_cells.get(), m_size * m_stride * sizeof(std::int32_t));
}

SearchMatrix::SearchMatrix(Run& run, std::span<const int> sectors) : SearchMatrix(static_cast<int>(sectors.size()))
{
    const IntegerFlows flows(run, sectors);
    for (int i = 0; i < m_size; ++i) {
        run.checkpoint();
        std::int32_t* cells = m_cells.get() + i * m_stride;
        std::int64_t turnover = 1;
        for (int j = 0; j < m_size; ++j) {
            cells[j] = flows.whole(sectors[i], sectors[j]);
            turnover += flows.isFree(sectors[i], sectors[j]) ? std::abs(cells[j]) : 0;
        }
        std::fill(cells + m_size, cells + m_stride, 0);
        m_turnovers[i] = static_cast<float>(turnover);
    }
}

SearchMatrix::SearchMatrix(Run& run, const SearchMatrix& net, const FractionalOrder& point) : SearchMatrix(net.size())
{
    // In bands, so that the writes to the lower triangle fill whole cache lines.
    constexpr int band = cacheLine / sizeof(std::int32_t);
    constexpr std::int64_t half = FractionalOrder::whole / 2;
    const auto cells = [&](int sector) { return m_cells.get() + sector * m_stride; };
    auto forward = point.forward.begin();
    for (int top = 0; top < m_size; top += band) {
        run.checkpoint();
        const int bottom = std::min(top + band, m_size);
        for (int i = top; i < bottom; ++i) {
            const std::int32_t* flows = net.row(point.sectors[i]);
            for (int j = i + 1; j < m_size; ++j)
                cells(i)[j] = static_cast<std::int32_t>(std::abs(flows[point.sectors[j]]) * (*forward++ - half) / half);
            cells(i)[i] = 0;
            std::fill(cells(i) + m_size, cells(i + 1), 0);
            m_turnovers[i] = net.turnover(point.sectors[i]);
        }
        for (int j = top + 1; j < m_size; ++j)
            for (int i = top; i < std::min(bottom, j); ++i)
                cells(j)[i] = -cells(i)[j];
    }
}

void SearchMatrix::Free::operator()(std::int32_t* cells) const
{
    ::operator delete(cells, std::align_val_t{cacheLine});
}

} // namespace triangulum
