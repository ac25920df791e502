#include "app/import/formats/biff_records.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <QtEndian>

namespace triangulum {
namespace {

constexpr std::uint16_t continueType = 0x3c;
constexpr std::size_t headerSize = 4;

[[noreturn]] void failAt(std::size_t offset)
{
    throw UserError(Text::tr("The workbook is damaged or cut short, near byte %1 of its cells.").arg(offset));
}

} // namespace

std::uint16_t BiffRecords::next()
{
    if (m_next + headerSize > m_stream.size())
        failAt(m_next);
    const auto type = qFromLittleEndian<std::uint16_t>(m_stream.data() + m_next);
    const auto size = qFromLittleEndian<std::uint16_t>(m_stream.data() + m_next + 2);
    m_rest = m_stream.substr(m_next + headerSize, size);
    if (m_rest.size() < size)
        failAt(m_next);
    m_next += headerSize + size;
    return type;
}

bool BiffRecords::hasMore() const
{
    return !m_rest.empty() || (m_next + headerSize <= m_stream.size() &&
                               qFromLittleEndian<std::uint16_t>(m_stream.data() + m_next) == continueType);
}

void BiffRecords::continueRecord()
{
    if (next() != continueType)
        failAt(m_next);
}

std::uint8_t BiffRecords::byte()
{
    while (m_rest.empty())
        continueRecord();
    const auto value = static_cast<std::uint8_t>(m_rest.front());
    m_rest.remove_prefix(1);
    return value;
}

std::uint16_t BiffRecords::word()
{
    const unsigned low = byte();
    return static_cast<std::uint16_t>(low | unsigned{byte()} << 8U);
}

std::uint32_t BiffRecords::doubleWord()
{
    const std::uint32_t low = word();
    return low | std::uint32_t{word()} << 16U;
}

std::uint64_t BiffRecords::quadWord()
{
    const std::uint64_t low = doubleWord();
    return low | std::uint64_t{doubleWord()} << 32U;
}

void BiffRecords::skip(std::size_t bytes)
{
    for (; bytes > 0; --bytes)
        byte();
}

std::pair<QString, std::vector<FontChange>> BiffRecords::unicodeText(std::size_t length)
{
    if (length == 0 && !hasMore())
        return {};
    const unsigned flags = byte();
    const std::size_t runs = (flags & 0x8U) != 0 ? word() : 0;
    const std::size_t phoneticBytes = (flags & 0x4U) != 0 ? doubleWord() : 0;

    QString text;
    for (bool isWide = (flags & 0x1U) != 0; length > 0; --length) {
        // Where the characters run on into the next record, it says anew how wide they are.
        if (m_rest.empty())
            isWide = (byte() & 0x1U) != 0;
        text += QChar(isWide ? word() : std::uint16_t{byte()});
    }
    std::vector<FontChange> changes(runs);
    for (FontChange& change : changes)
        change = {word(), word()};
    skip(phoneticBytes);
    return {text, changes};
}

QByteArray BiffRecords::byteText(std::size_t length)
{
    QByteArray text;
    for (; length > 0; --length)
        text += static_cast<char>(byte());
    return text;
}

} // namespace triangulum
