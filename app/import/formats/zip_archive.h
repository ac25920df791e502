#pragma once

#include "app/base/job_control.h"
#include "app/import/formats/allowance.h"
#include "app/import/formats/archive_member.h"

#include <QHash>

#include <memory>
#include <vector>

struct zip;

namespace triangulum {

/// A zip archive in memory. Whatever is wrong with it throws UserError.
class ZipArchive
{
public:
    static bool begins(const QByteArray& bytes);

    /// Refuses an archive that would unpack past the allowance.
    ZipArchive(QByteArray bytes, Allowance& allowance, const JobControl& control);

    /// The parts of a workbook are found whatever their case, slashes and percent signs.
    bool contains(const QString& part) const;

    /// Unpacks a part piece by piece, so that it is never in memory as a whole.
    void read(const QString& part, const std::function<void(std::string_view)>& take);

    /// For an archive that is no workbook.
    std::vector<ArchiveMember> members();

private:
    struct Entry {
        QString path;
        double size = 0;
    };

    /// Returns false for damage.
    bool unpack(std::size_t index, const std::function<void(std::string_view)>& take);

    QByteArray m_bytes;
    const JobControl& m_control;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::vector<Entry> m_entries;
    QHash<QString, std::size_t> m_indexOfPart;
    double m_unpackedSize = 0;
    double m_unpackedSoFar = 0;
};

} // namespace triangulum
