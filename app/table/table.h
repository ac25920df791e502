#pragma once

#include "app/table/audit.h"
#include "app/table/table_kind.h"
#include "solverlib/model/problem.h"

#include <QString>
#include <QStringList>

#include <memory>
#include <optional>
#include <vector>

namespace triangulum {

/// Where a file gives one label only, it is both the code and the name.
struct Sector {
    QString code;
    QString name;
    QString region; ///< Empty in a national table.

    /// The code and the name, unless the name is only the code without a prefix. With the region, if neither shows it.
    QString label() const
    {
        const QString shown = region.isEmpty() || code.contains(region) ? name : title();
        return code == name || code.endsWith(u'/' + name) ? shown : code + u' ' + shown;
    }
    /// The name, with the region unless the name has that already.
    QString title() const;
    bool operator==(const Sector&) const = default;
};

inline QStringList titlesOf(const std::vector<Sector>& sectors)
{
    QStringList titles;
    for (const Sector& sector : sectors)
        titles << sector.title();
    return titles;
}

/// Puts every sector of a table into one group. No group is empty.
struct Grouping {
    std::vector<Sector> groups;
    std::vector<int> groupOf;

    bool operator==(const Grouping&) const = default;
};

/// Where a table came from, and what the user should know about how it was read.
struct Provenance {
    QString file;
    QString sheet;
    QString range;
    QStringList notes;
    QStringList warnings; ///< What puts the table in doubt, besides a failed check.
    Audit audit;
    TableKind kind = TableKind::Flows;
    bool isRangeExact = false; ///< Reading that range of that sheet gives the same sectors again.

    /// Of a table that was prepared: how many rows and columns of flows were read. Otherwise 0.
    int rowsRead = 0;
    int columnsRead = 0;

    /// The failed checks and the warnings.
    QStringList doubts() const { return audit.failures() + warnings; }

    bool operator==(const Provenance&) const = default;
};

/// An input-output table: the flow from each supplier (row) to each user (column). Shared, and so never changed.
struct Table {
    QString name;
    std::vector<Sector> sectors;
    std::shared_ptr<const Matrix> flows;
    std::vector<double> output; ///< Each sector's total output; empty if the file has none.
    Provenance provenance;
    QString unit;                   ///< Of the flows, as the file or the user words it; empty if neither does.
    std::optional<Grouping> blocks; ///< Groups that are to stand together in an ordering.

    int size() const { return static_cast<int>(sectors.size()); }
};

using TablePtr = std::shared_ptr<const Table>;

} // namespace triangulum
