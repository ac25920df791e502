#pragma once

#include "app/import/layout/block.h"
#include "app/import/workbook.h"
#include "app/table/job_control.h"
#include "app/table/table.h"

namespace triangulum {

/// What the user has chosen. Whatever is left empty is detected.
struct ImportOptions {
    TextFormat format;
    QString sheet;
    std::optional<CellRange> range;
};

struct FoundTable {
    QString id; ///< Its number in the order of the file.
    QString name;
    int sheet = 0;
    std::optional<Block> block;
    TablePtr table; ///< Null if it could not be read.
    QString fault;  ///< Why not.

    /// Throws UserError with the fault if there is no table.
    TablePtr get() const;
};

/// Step one: bytes to cells. The format is known by the content.
Workbook readWorkbook(const QString& path, const TextFormat& format, const JobControl& control = {});
Workbook parseWorkbook(QByteArray bytes, const TextFormat& format, const JobControl& control = {});

/// Step two: cells to tables, the likeliest first. Throws UserError if there is none.
std::vector<FoundTable> findTables(const Workbook& workbook, const ImportOptions& options,
                                   const JobControl& control = {});

/// Both steps. Errors name the file.
std::vector<FoundTable> importFile(const QString& path, const ImportOptions& options = {},
                                   const JobControl& control = {});

/// "15 sectors from cells C8:Q22".
QString describeSource(const Table& table);

} // namespace triangulum
