#include "app/base/memory_need.h"

#include "app/base/system_memory.h"
#include "app/base/text.h"

#include <cmath>

namespace triangulum {
namespace {

/// With two digits. A need is rounded up and what is free down, so that the two never read the same.
QString amountOf(std::int64_t bytes, bool isRoundedUp)
{
    const double megabytes = static_cast<double>(bytes) / 1e6;
    const double unit = std::pow(10, std::floor(std::log10(std::max(megabytes, 10.0))) - 1);
    const double rounded = unit * (isRoundedUp ? std::ceil(megabytes / unit) : std::floor(megabytes / unit));
    return rounded < 1000 ? Text::tr("%1\u00a0MB").arg(Text::number(rounded))
                          : Text::tr("%1\u00a0GB").arg(Text::number(rounded / 1000));
}

QString refusalOf(MemoryNeed::Purpose purpose)
{
    switch (purpose) {
    case MemoryNeed::Purpose::Reading:
        return Text::tr("There is not enough memory: reading the file needs at least %1, and %2 are free.");
    case MemoryNeed::Purpose::Table:
        return Text::tr("There is not enough memory: the table needs about %1 more, and %2 are free.");
    case MemoryNeed::Purpose::Study:
        return Text::tr("There is not enough memory: the study needs about %1, and %2 are free.");
    case MemoryNeed::Purpose::Solving:
        return Text::tr("There is not enough memory: solving this table needs about %1, and %2 are free. Close other "
                        "tables or programs, or add up sectors or regions first.");
    }
    return {};
}

} // namespace

void MemoryNeed::require() const
{
    if (bytes < negligible || freeMemory().value_or(bytes) >= bytes)
        return;
    returnFreedMemory();
    if (const std::int64_t free = freeMemory().value_or(bytes); free < bytes)
        throw NotEnoughMemory(
            refusalOf(purpose).arg(amountOf(held + bytes, true), amountOf(held + free, false)).toStdString());
}

} // namespace triangulum
