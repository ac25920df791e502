#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

/// A number for each sector, to list and to order by.
struct Measure {
    enum class Kind {
        Flow,
        Share,
        Level, ///< It needs the table's Levels, which take a while.
    };
    enum class Suppliers { Largest, Smallest };

    const char* id = "";
    QString name;
    QString help;
    Kind kind = Kind::Flow;
    Suppliers suppliers = Suppliers::Largest;

    // One of these is set.
    std::optional<double> (*ofFlows)(const SectorFlows&) = nullptr;
    Level Levels::*level = nullptr;

    /// Nothing where it is undefined, or the levels are not known yet.
    std::optional<double> valueFor(int sector, const SectorFlows& flows, const Levels* levels) const;
};

std::vector<Measure> allMeasures();

/// Suppliers first. The shares are those under `current`. Throws UserError if the levels have no solution.
Ordering orderByMeasure(const StudyTable& table, const Ordering& current, const Measure& measure);

} // namespace triangulum
