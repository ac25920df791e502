#pragma once

#include "app/import/formats/binary_cells.h"

#include <QString>

#include <cstdint>
#include <string_view>
#include <vector>

namespace triangulum {

/// Walks the records of a legacy Excel workbook's stream. Reads go on into CONTINUE records, and throw UserError
/// past the end.
class BiffRecords
{
public:
    explicit BiffRecords(std::string_view stream) : m_stream(stream) {}

    void seek(std::size_t offset) { m_next = offset; }

    /// Moves to the next record, and returns its type.
    std::uint16_t next();

    /// Within the current record, not counting its continuations.
    std::size_t bytesLeft() const { return m_rest.size(); }
    bool hasMore() const;

    std::uint8_t byte();
    std::uint16_t word();
    std::uint32_t doubleWord();
    std::uint64_t quadWord();
    void skip(std::size_t bytes);

    /// A BIFF8 string, from its flags on.
    std::pair<QString, std::vector<FontChange>> unicodeText(std::size_t length);

    /// A BIFF5 string, still in its code page.
    QByteArray byteText(std::size_t length);

private:
    void continueRecord();

    std::string_view m_stream;
    std::string_view m_rest;
    std::size_t m_next = 0;
};

} // namespace triangulum
