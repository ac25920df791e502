#pragma once

#include "app/base/job_control.h"
#include "app/import/options.h"
#include "app/table/rectangle.h"

#include <array>

class QIODevice;

namespace triangulum {

/// What the rows, or the columns, of a sheet are to one table.
struct LineRoles {
    std::vector<int> flows;
    std::vector<int> labels;
    std::vector<int> totals;
    std::vector<int> leftOut;
};

struct FoundTable {
    QString id; ///< Its number, which it keeps from one release to the next.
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

struct FoundRectangle {
    QString id; ///< "R1".
    int sheet = 0;
    std::array<LineRoles, 2> roles;
    RectanglePtr rectangle;
};

/// What a file holds. A square supply or use table is among both.
struct Contents {
    std::vector<FoundTable> tables; ///< The likeliest first.
    std::vector<FoundRectangle> rectangles;

    /// Why a file with rectangles alone has nothing to triangulate.
    QString noTableFault() const;
};

/// These throw UserError with the cause, also for a file past the limit.
std::unique_ptr<QIODevice> openToRead(const QString& path);
QByteArray readFile(const QString& path, const JobControl& control = {});

/// Of the time that both steps take, about this much goes to the first.
inline constexpr double shareOfCells = 0.75;

/// Step one: bytes to cells. The format is known by the content.
Workbook readWorkbook(const QString& path, const TextFormat& format, const JobControl& control = {});
Workbook parseWorkbook(QByteArray bytes, const TextFormat& format, const JobControl& control = {});

/// Step two: cells to tables and rectangles. Throws UserError if there is neither.
Contents findContents(const Workbook& workbook, const ImportOptions& options, const JobControl& control = {});
/// The tables alone. Throws UserError if there is none.
std::vector<FoundTable> findTables(const Workbook& workbook, const ImportOptions& options,
                                   const JobControl& control = {});

/// Both steps. Errors name the file.
std::vector<FoundTable> importFile(const QString& path, const ImportOptions& options = {},
                                   const JobControl& control = {});

Contents importContents(const QString& path, const ImportOptions& options = {}, const JobControl& control = {});

/// "use table of 140 products by 66 industries, from cells C4:BP143".
QString describeSource(const Rectangle& rectangle);

/// "15 sectors from cells C8:Q22".
QString describeSource(const Table& table);

} // namespace triangulum
