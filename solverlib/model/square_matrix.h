#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace triangulum {

/// An n x n matrix, stored by rows.
template <typename T>
class SquareMatrix
{
public:
    SquareMatrix() = default;
    explicit SquareMatrix(int size, T value = T{}) : m_size(size), m_cells(static_cast<std::size_t>(size) * size, value)
    {
    }

    int size() const { return m_size; }

    T& operator()(int row, int column) { return m_cells[offset(row) + column]; }
    const T& operator()(int row, int column) const { return m_cells[offset(row) + column]; }

    std::span<T> row(int row) { return std::span(m_cells).subspan(offset(row), m_size); }
    std::span<const T> row(int row) const { return std::span(m_cells).subspan(offset(row), m_size); }

    /// The matrix of the given rows and the same columns, in that order.
    SquareMatrix select(std::span<const int> indices) const
    {
        SquareMatrix selected(static_cast<int>(indices.size()));
        for (int i = 0; i < selected.size(); ++i)
            for (int j = 0; j < selected.size(); ++j)
                selected(i, j) = (*this)(indices[i], indices[j]);
        return selected;
    }

    bool operator==(const SquareMatrix&) const = default;

private:
    std::size_t offset(int row) const { return static_cast<std::size_t>(row) * m_size; }

    int m_size = 0;
    std::vector<T> m_cells;
};

using Matrix = SquareMatrix<double>;

} // namespace triangulum
