#include "solverlib/methods/registry.h"

#include "solverlib/methods/declarations.h"

#include <algorithm>

namespace triangulum {

std::span<const Method> methods()
{
    static const std::vector all{
        declarations::automatic(),   declarations::memetic(),         declarations::grasp(),
        declarations::relaxAndCut(), declarations::branchAndCut(),    declarations::partition(),
        declarations::sifting(),     declarations::cheneryWatanabe(), declarations::chanasKobylanski()};
    return all;
}

const Method* findMethod(std::string_view id)
{
    const auto found = std::ranges::find(methods(), id, &Method::id);
    return found == methods().end() ? nullptr : &*found;
}

} // namespace triangulum
