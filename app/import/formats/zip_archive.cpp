#include "app/import/formats/zip_archive.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"

#include <zip.h>

#include <algorithm>

namespace triangulum {
namespace {

zip_t* openArchive(const QByteArray& bytes)
{
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throw UserError(Text::tr("The workbook is damaged or cut short: its list of contents cannot be read."));
    }
    return archive;
}

} // namespace

ZipArchive::ZipArchive(QByteArray bytes, const JobControl& control)
    : m_bytes(std::move(bytes)), m_control(control), m_zip(openArchive(m_bytes), zip_discard)
{
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_zip.get(), 0); ++index)
        if (zip_stat_t entry; zip_stat_index(m_zip.get(), index, 0, &entry) == 0)
            m_unpackedSize += static_cast<double>(entry.size);
    const double most = std::clamp<double>(limits::packingRatio * static_cast<double>(m_bytes.size()),
                                           limits::unpackedBytesOfAny, limits::unpackedBytes);
    if (m_unpackedSize > most)
        throw UserError(Text::tr("The workbook unpacks to %1 MB, and the limit for a file of its size is %2 MB.")
                            .arg(Text::number(m_unpackedSize / 1e6, 3), Text::number(most / 1e6, 3)));
}

bool ZipArchive::contains(const QString& name) const
{
    return zip_name_locate(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void ZipArchive::read(const QString& name, const std::function<void(std::string_view)>& take)
{
    const auto damage = [&] {
        return UserError(
            Text::tr("The workbook is damaged: its part %1 is missing or cannot be unpacked.").arg(Text::quoted(name)));
    };
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
        zip_fopen(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    if (!entry)
        throw damage();

    std::string piece(1U << 16U, '\0');
    for (zip_int64_t size = 0; (size = zip_fread(entry.get(), piece.data(), piece.size())) != 0;) {
        // The sizes that an archive claims need not be true.
        m_unpackedSoFar += static_cast<double>(size);
        if (size < 0 || m_unpackedSoFar > m_unpackedSize)
            throw damage();
        m_control.advance(m_unpackedSoFar / m_unpackedSize);
        take(std::string_view(piece).substr(0, size));
    }
}

} // namespace triangulum
