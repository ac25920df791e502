#pragma once

#include "app/import/grid.h"
#include "app/table/table.h"

#include <QStringList>

namespace triangulum {

/// How a file's text is written. In a request, an empty field means "detect it".
struct TextFormat {
    QString encoding;
    char separator = 0; ///< A space stands for any run of spaces.
    char decimal = 0;
    QStringList blanks; ///< Further marks for nothing, such as "[c]". They are never detected.

    bool operator==(const TextFormat&) const = default;
};

/// What a reader has to say about the cells of one sheet.
struct SheetNote {
    int sheet = 0;
    QString text;
    bool isWarning = false; ///< The numbers may not be those that the author meant.
};

/// A file as grids of cells: the result of the first step of an import.
struct Workbook {
    QString file;
    std::vector<Grid> sheets;
    std::optional<TextFormat> textFormat; ///< As it was read, for a text file or an archive's largest.
    QStringList notes;                    ///< On the whole file.
    std::vector<SheetNote> sheetNotes;

    /// By sheet, where a square of bare numbers has its labels in another file: one for each row, and the same for the
    /// columns. They stay out of the grid, so that cells keep the addresses that they have in their file.
    std::map<int, std::vector<Sector>> labelsBeside;

    /// All that bear on a table of this sheet.
    QStringList notesOn(int sheet) const
    {
        QStringList all;
        for (const SheetNote& note : sheetNotes)
            if (note.sheet == sheet)
                all << note.text;
        return all + notes;
    }
};

} // namespace triangulum
