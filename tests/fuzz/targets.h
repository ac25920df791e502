#pragma once

#include <QByteArray>

#include <string_view>

namespace triangulum::testing {

/// Feeds the input to one parser, named as its folder in corpus/ is. Returns whether it was read rather than refused.
/// Anything but a UserError escapes.
bool fuzz(std::string_view target, const QByteArray& input);

} // namespace triangulum::testing
