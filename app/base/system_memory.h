#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace triangulum {

/// The bytes that this process can still take: the least that the machine, its control groups and its own limits
/// leave. Nothing where the system does not say, which is anywhere but on Linux and Windows. `root` holds Linux's
/// proc/ and sys/.
std::optional<std::int64_t> freeMemory(const QString& root = {});

/// Hands back what the allocator keeps of freed blocks, which would count as taken.
void returnFreedMemory();

} // namespace triangulum
