#pragma once

#include "app/table/table.h"

#include <memory>
#include <numeric>
#include <vector>

namespace triangulum {

/// A supply or a use table. It cannot be triangulated, but a pair of them makes a Table. Shared, and so never changed.
struct Rectangle {
    QString name;
    std::vector<Sector> products;
    std::vector<Sector> industries;
    std::vector<double> values; ///< Product by product, whichever way the file has them.
    Provenance provenance;      ///< Its kind is Supply or Use.
    QString unit;

    double operator()(std::size_t product, std::size_t industry) const
    {
        return values[product * industries.size() + industry];
    }
    double total() const { return std::accumulate(values.begin(), values.end(), 0.0); }
};

using RectanglePtr = std::shared_ptr<const Rectangle>;

} // namespace triangulum
