#pragma once

#include "app/import/importer.h"

namespace triangulum {

/// One attempt to read a file, with all that it got as far as: enough to show the user and to try again.
struct Reading {
    QString path;
    QByteArray pasted; ///< The text, where there is no path.
    ImportOptions options;
    std::shared_ptr<const Workbook> workbook; ///< Null if the file could not be made into cells.
    std::vector<FoundTable> tables;
    std::vector<FoundRectangle> rectangles;
    QString fault; ///< Why there are no tables.

    /// The file's name.
    QString title() const;

    /// True if there is nothing to ask the user.
    bool isPlain() const { return tables.size() == 1 && !tables.front().isDoubtful; }

    /// The same file with these options. The cells are read again only if the options bear on them.
    Reading with(ImportOptions newOptions, const JobControl& control) const;
};

} // namespace triangulum
