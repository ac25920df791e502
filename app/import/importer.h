#pragma once

#include "app/base/job_control.h"
#include "app/import/options.h"
#include "app/table/table.h"

#include <array>

namespace triangulum {

/// What the rows, or the columns, of a sheet are to one table.
struct LineRoles {
    std::vector<int> flows;
    std::vector<int> labels;
    std::vector<int> totals;
    std::vector<int> leftOut;
};

struct FoundTable {
    QString id; ///< Its number in the order of the file.
    QString name;
    int sheet = 0;
    std::array<LineRoles, 2> roles;
    std::vector<Sector> allSectors; ///< With those that the user leaves out.
    bool isDoubtful = false;        ///< It rests on a guess that the user should see before it opens.
    TablePtr table;                 ///< Null if it could not be read.
    QString fault;                  ///< Why not.

    /// Throws UserError with the fault if there is no table.
    TablePtr get() const;

    LineRoles& rolesOf(Axis axis) { return roles[static_cast<std::size_t>(axis)]; }
};

/// Throws UserError with the cause, also for a file past the limit.
QByteArray readFile(const QString& path);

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
