#pragma once

#include "app/import/formats/zip_archive.h"

namespace triangulum {

/// How one part of an xlsx or xlsb file leads to another.
struct Relationship {
    QString id;
    QString type; ///< The last word of its address, which the strict and the transitional format share.
    QString part;
};

/// Those of the package itself, for an empty name.
std::vector<Relationship> relationshipsOf(ZipArchive& archive, const QString& part);

/// Empty if there is none.
QString partOfType(const std::vector<Relationship>& relationships, const QString& type);

} // namespace triangulum
