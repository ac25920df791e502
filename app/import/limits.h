#pragma once

#include <cstddef>
#include <cstdint>

/// Input past these is refused before memory is spent on it. They are stated in docs/opening-tables.md.
namespace triangulum::limits {

constexpr int sectors = 12'000;
constexpr std::int64_t fileBytes = 3'000'000'000;
constexpr std::int64_t unpackedBytes = 4'000'000'000;

/// A file, with all that is packed in it, may unpack to this many times its size,
/// or to unpackedBytesOfAny if that is more.
constexpr double packingRatio = 200;
constexpr std::int64_t unpackedBytesOfAny = 100'000'000;

/// Its cells may take this many times its size in memory, or again unpackedBytesOfAny.
constexpr std::int64_t cellBytesRatio = 1000;

/// Archives within archives.
constexpr int nesting = 4;

constexpr std::size_t textBytes = 32'767;
constexpr std::int64_t cells = 200'000'000;
constexpr int rows = 20'000'000;
constexpr int columns = 16'384;

} // namespace triangulum::limits
