#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace triangulum {

/// A file within an archive, which must outlive it.
struct ArchiveMember {
    QString path; ///< With forward slashes.
    double size = 0;
    std::function<QByteArray()> bytes; ///< Throws UserError.
};

} // namespace triangulum
