#pragma once

#include <cstdint>

/// Input past these is refused before memory is spent on it. They are stated in docs/opening-tables.md.
namespace triangulum::limits {

constexpr int sectors = 12'000;
constexpr std::int64_t fileBytes = 3'000'000'000;
constexpr std::int64_t cells = 200'000'000;
constexpr int rows = 20'000'000;
constexpr int columns = 16'384;

} // namespace triangulum::limits
