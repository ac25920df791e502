#pragma once

#include "app/base/job_control.h"

#include <QByteArray>
#include <QString>

#include <memory>

struct zip;

namespace triangulum {

/// A zip archive in memory. Whatever is wrong with it throws UserError.
class ZipArchive
{
public:
    /// Refuses an archive that would unpack past the limits.
    ZipArchive(QByteArray bytes, const JobControl& control);

    bool contains(const QString& name) const;

    /// Unpacks an entry piece by piece, so that it is never in memory as a whole.
    void read(const QString& name, const std::function<void(std::string_view)>& take);

private:
    QByteArray m_bytes;
    const JobControl& m_control;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    double m_unpackedSize = 0;
    double m_unpackedSoFar = 0;
};

} // namespace triangulum
