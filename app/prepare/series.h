#pragma once

#include "app/prepare/recipe.h"
#include "app/table/measures.h"

namespace triangulum {

/// Steps that were chosen for the first of several tables, such as the years of a series.
struct SeriesPlan {
    struct Entry {
        Step step;
        std::optional<TableSource> partner; ///< The other table that it takes, for the first.
    };

    std::vector<TableSource> subjects;
    std::vector<Entry> entries;
    std::vector<TableSource> partners; ///< Among which those of the other years are found.
    QString name;                      ///< For a single result, in place of the one that its steps give it.
};

/// As far as the plan could be carried out.
struct SeriesOutcome {
    std::vector<TableSource> results; ///< One for each subject, or none.
    TablePtr ungrouped;               ///< The first subject just before it is grouped, if it got that far.
    std::vector<SectorFlows> flows;   ///< Of the first result.
    QString fault;
};

SeriesOutcome carryOut(const SeriesPlan& plan, const JobControl& control = {});

} // namespace triangulum
