#include "solverlib/model/large_pages.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace triangulum {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = std::size_t{2} << 20U;
    if (std::align(page, page, start, bytes))
        madvise(start, bytes / page * page, MADV_HUGEPAGE);
#endif
}

} // namespace triangulum
