#pragma once

#include "app/import/formats/zip_archive.h"

#include <cstdint>

namespace triangulum {

/// One record of a binary workbook, read from the front. Reads past its end throw UserError.
class XlsbRecord
{
public:
    XlsbRecord(unsigned type, std::string_view body, const QString& part) : m_type(type), m_rest(body), m_part(part) {}

    unsigned type() const { return m_type; }

    std::uint8_t byte();
    std::uint16_t word();
    std::uint32_t doubleWord();
    double real();
    void skip(std::size_t bytes) { take(bytes); }

    /// An XLWideString; empty for the null that some fields allow.
    QString text();

private:
    const char* take(std::size_t bytes);

    unsigned m_type;
    std::string_view m_rest;
    const QString& m_part;
};

/// Streams the records of a part, up to the one of type `last`. Throws UserError if that never comes.
void readXlsbRecords(ZipArchive& archive, const QString& part, unsigned last,
                     const std::function<void(XlsbRecord&)>& take);

} // namespace triangulum
