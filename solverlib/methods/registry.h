#pragma once

#include "solverlib/model/method.h"

#include <span>

namespace triangulum {

/// Every method, the default first.
std::span<const Method> methods();

/// Null for an unknown id.
const Method* findMethod(std::string_view id);

} // namespace triangulum
