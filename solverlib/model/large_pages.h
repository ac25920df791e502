#pragma once

#include <cstddef>
#include <vector>

namespace triangulum {

/// Asks the system to back this untouched memory with large pages, where it can. Scattered reads of a large table
/// otherwise spend most of their time on translating addresses.
void preferLargePages(void* start, std::size_t bytes);

template <typename T>
void reserveInLargePages(std::vector<T>& items, std::size_t count)
{
    items.reserve(count);
    preferLargePages(items.data(), count * sizeof(T));
}

} // namespace triangulum
