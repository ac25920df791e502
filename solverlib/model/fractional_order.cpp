#include "solverlib/model/fractional_order.h"

namespace triangulum {

Ordering FractionalOrder::roundedOrder() const
{
    std::vector<int> degrees(sectors.size());
    const std::uint8_t* row = forward.data();
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        int degree = 0;
        for (std::size_t j = i + 1; j < sectors.size(); ++j, ++row) {
            degree += *row;
            degrees[j] += whole - *row;
        }
        degrees[i] += degree;
    }
    return orderByFalling(std::vector<double>(degrees.begin(), degrees.end()));
}

} // namespace triangulum
