#pragma once

#include "app/import/grid.h"

#include <QStringList>

namespace triangulum {

/// How a text file is written. In a request, an empty field means "detect it".
struct TextFormat {
    QString encoding;
    char separator = 0; ///< A space stands for any run of spaces.
    char decimal = 0;

    bool operator==(const TextFormat&) const = default;
};

/// A file as grids of cells: the result of the first step of an import.
struct Workbook {
    QString file;
    std::vector<Grid> sheets;
    std::optional<TextFormat> textFormat; ///< As it was read, for a text file.
    QStringList notes;
};

} // namespace triangulum
