#include "app/import/formats/zip_archive.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/import/formats/decoder.h"
#include "app/import/formats/text_encoding.h"

#include <QUrl>

#include <zip.h>

namespace triangulum {
namespace {

zip_t* openArchive(const QByteArray& bytes)
{
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throw UserError(Text::tr("The file is damaged or cut short: its list of contents cannot be read."));
    }
    return archive;
}

/// Windows writes names in the country's DOS code page, and does not say which. libzip knows only the Western one.
QStringList entryPaths(zip_t* archive)
{
    QByteArrayList raw;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index)
        raw << QByteArray(zip_get_name(archive, index, ZIP_FL_ENC_RAW));
    const QByteArray all = raw.join('\n');
    const Decoder decoder(all.isValidUtf8() ? QString() : encodingOfFileNames(all));

    QStringList paths;
    for (const QByteArray& name : raw) {
        paths << (name.isValidUtf8() || !decoder.isKnown()
                      ? QString::fromUtf8(zip_get_name(archive, paths.size(), ZIP_FL_ENC_GUESS))
                      : decoder(name).text);
        paths.back().replace(u'\\', u'/');
    }
    return paths;
}

QString partKey(const QString& path)
{
    return QUrl::fromPercentEncoding(path.mid(path.startsWith(u'/') ? 1 : 0).toUtf8()).toCaseFolded();
}

} // namespace

bool ZipArchive::begins(const QByteArray& bytes)
{
    // The second is an archive without entries.
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06");
}

ZipArchive::ZipArchive(QByteArray bytes, Allowance& allowance, const JobControl& control)
    : m_bytes(std::move(bytes)), m_control(control), m_zip(openArchive(m_bytes), zip_discard)
{
    for (const QString& path : entryPaths(m_zip.get())) {
        zip_stat_t facts;
        const bool isKnown = zip_stat_index(m_zip.get(), m_entries.size(), 0, &facts) == 0;
        if (const QString key = partKey(path); !m_indexOfPart.contains(key))
            m_indexOfPart.insert(key, m_entries.size());
        m_entries.push_back({path, isKnown ? static_cast<double>(facts.size) : 0});
        m_unpackedSize += m_entries.back().size;
    }
    allowance.reserveUnpacked(m_unpackedSize);
}

bool ZipArchive::contains(const QString& part) const
{
    return !part.isEmpty() && m_indexOfPart.contains(partKey(part));
}

bool ZipArchive::unpack(std::size_t index, const std::function<void(std::string_view)>& take)
{
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen_index(m_zip.get(), index, 0), zip_fclose);
    if (!entry)
        return false;

    std::string piece(1U << 16U, '\0');
    double left = m_entries[index].size;
    for (zip_int64_t size = 0; (size = zip_fread(entry.get(), piece.data(), piece.size())) != 0;) {
        // The sizes that an archive claims need not be true, and a workbook may name one part for many sheets.
        left -= static_cast<double>(size);
        if (size < 0 || left < 0)
            return false;
        m_unpackedSoFar += static_cast<double>(size);
        if (m_unpackedSoFar > m_unpackedSize)
            return false;
        take(std::string_view(piece).substr(0, size));
    }
    return true;
}

void ZipArchive::read(const QString& part, const std::function<void(std::string_view)>& take)
{
    const auto takeWithProgress = [&](std::string_view piece) {
        m_control.advance(m_unpackedSoFar / m_unpackedSize);
        take(piece);
    };
    if (!contains(part) || !unpack(m_indexOfPart.value(partKey(part)), takeWithProgress))
        throw UserError(
            Text::tr("The workbook is damaged: its part %1 is missing or cannot be unpacked.").arg(Text::quoted(part)));
}

std::vector<ArchiveMember> ZipArchive::members()
{
    std::vector<ArchiveMember> members;
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const auto whole = [this, index] {
            MemoryNeed{.bytes = static_cast<std::int64_t>(m_entries[index].size)}.require();
            QByteArray bytes;
            bytes.reserve(static_cast<qsizetype>(m_entries[index].size));
            const auto keep = [&](std::string_view piece) {
                m_control.check();
                bytes.append(piece.data(), std::ssize(piece));
            };
            if (!unpack(index, keep))
                throw UserError(Text::tr("It is damaged, has a password, or is packed by an unusual method. Unpack it "
                                         "with another program."));
            return bytes;
        };
        if (!m_entries[index].path.endsWith(u'/'))
            members.push_back({m_entries[index].path, m_entries[index].size, whole});
    }
    return members;
}

} // namespace triangulum
