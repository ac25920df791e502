#pragma once

#include "solverlib/model/problem.h"

#include <QString>
#include <QStringList>

#include <memory>
#include <vector>

namespace triangulum {

/// Where a file gives one label only, it is both the code and the name.
struct Sector {
    QString code;
    QString name;

    QString label() const { return code == name ? name : code + u' ' + name; }
    bool operator==(const Sector&) const = default;
};

/// Where a table came from, and what the user should know about how it was read.
struct Provenance {
    QString file;
    QString sheet;
    QString range;
    QStringList notes;

    bool operator==(const Provenance&) const = default;
};

/// An input-output table: the flow from each supplier (row) to each user (column). Shared, and so never changed.
struct Table {
    QString name;
    std::vector<Sector> sectors;
    std::shared_ptr<const Matrix> flows;
    std::vector<double> output; ///< Each sector's total output; empty if the file has none.
    Provenance provenance;
    QString unit; ///< Of the flows, as the file or the user words it; empty if neither does.

    int size() const { return static_cast<int>(sectors.size()); }
};

using TablePtr = std::shared_ptr<const Table>;

} // namespace triangulum
