#pragma once

#include <QString>

#include <cstdint>
#include <stdexcept>

namespace triangulum {

/// It is no UserError, so that no reader takes it for a fault of one table and goes on with another.
/// Its message is translated.
struct NotEnoughMemory : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Memory that is about to be taken. Linux grants more than it has and kills the program later, so it is asked first.
struct MemoryNeed {
    enum class Purpose { Reading, Table, Study, Solving };

    /// Less than this is not worth asking for.
    static constexpr std::int64_t negligible = 16'000'000;

    Purpose purpose = Purpose::Reading;
    std::int64_t bytes = 0;
    std::int64_t held = 0; ///< What the purpose has taken already. The message counts it in.

    /// For that many matrices of a table's size.
    static MemoryNeed ofMatrices(int sectors, int count = 1)
    {
        return {Purpose::Table, std::int64_t{sizeof(double)} * sectors * sectors * count};
    }

    /// Throws NotEnoughMemory, with the need and what is free.
    void require() const;
};

} // namespace triangulum
