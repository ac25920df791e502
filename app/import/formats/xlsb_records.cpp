#include "app/import/formats/xlsb_records.h"

#include "app/base/text.h"

#include <QtEndian>

#include <bit>
#include <optional>
#include <string>

namespace triangulum {
namespace {

[[noreturn]] void refuseDamage(const QString& part)
{
    throw UserError(Text::tr("The workbook is damaged: its part %1 is cut short.").arg(Text::quoted(part)));
}

/// Seven bits a byte, the lowest first; the eighth says that another follows. Nothing if the bytes end too soon.
std::optional<unsigned> takeShortNumber(std::string_view& bytes, unsigned mostBytes)
{
    unsigned number = 0;
    for (unsigned i = 0; i < bytes.size(); ++i) {
        const auto byte = static_cast<unsigned char>(bytes[i]);
        number |= (byte & 0x7fU) << (7 * i);
        if (byte < 0x80 || i + 1 == mostBytes) {
            bytes.remove_prefix(i + 1);
            return number;
        }
    }
    return std::nullopt;
}

} // namespace

const char* XlsbRecord::take(std::size_t bytes)
{
    if (bytes > m_rest.size())
        refuseDamage(m_part);
    const char* start = m_rest.data();
    m_rest.remove_prefix(bytes);
    return start;
}

std::uint8_t XlsbRecord::byte()
{
    return static_cast<std::uint8_t>(*take(1));
}

std::uint16_t XlsbRecord::word()
{
    return qFromLittleEndian<quint16>(take(2));
}

std::uint32_t XlsbRecord::doubleWord()
{
    return qFromLittleEndian<quint32>(take(4));
}

double XlsbRecord::real()
{
    return std::bit_cast<double>(qFromLittleEndian<quint64>(take(8)));
}

QString XlsbRecord::text()
{
    const std::uint32_t length = doubleWord();
    if (length == 0xffff'ffffU || length == 0)
        return {};
    const char* units = take(std::size_t{2} * length);
    QString text(length, Qt::Uninitialized);
    qFromLittleEndian<quint16>(units, length, text.data());
    return text;
}

void readXlsbRecords(ZipArchive& archive, const QString& part, unsigned last,
                     const std::function<void(XlsbRecord&)>& take)
{
    std::string pending;
    bool hasEnded = false;
    archive.read(part, [&](std::string_view piece) {
        pending += piece;
        std::string_view rest = pending;
        while (!hasEnded) {
            std::string_view next = rest;
            const std::optional<unsigned> type = takeShortNumber(next, 2);
            const std::optional<unsigned> size = type ? takeShortNumber(next, 4) : std::nullopt;
            if (!size || *size > next.size())
                break;
            XlsbRecord record(*type, next.substr(0, *size), part);
            take(record);
            hasEnded = *type == last;
            rest = next.substr(*size);
        }
        pending.erase(0, hasEnded ? pending.size() : pending.size() - rest.size());
    });
    if (!hasEnded)
        refuseDamage(part);
}

} // namespace triangulum
