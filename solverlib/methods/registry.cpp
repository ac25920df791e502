#include "solverlib/methods/registry.h"

#include "solverlib/methods/declarations.h"

#include <algorithm>

namespace triangulum {

std::span<const Method> methods()
{
    using namespace declarations;
    static const std::vector all{automatic(), memetic(), branchAndCut(), cheneryWatanabe()};
    return all;
}

const Method* findMethod(std::string_view id)
{
    const auto found = std::ranges::find(methods(), id, &Method::id);
    return found == methods().end() ? nullptr : &*found;
}

} // namespace triangulum
