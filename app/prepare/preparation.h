#pragma once

#include "app/prepare/recipe.h"

namespace triangulum {

/// Applies the steps in the order of allStepKinds(), and adds them to the recipe. Throws UserError.
TableSource prepared(TableSource source, std::vector<Step> steps, const JobControl& control = {});

/// The sectors that a grouping has to place: those that the regions share, where the table has regions.
std::vector<Sector> sectorsToGroup(const Table& table);

/// For each table, the step to the finest sectors that all have. Nothing if their codes give none.
std::optional<std::vector<Step>> stepsToCommonSectors(const std::vector<TablePtr>& tables);

/// Of the user's own groups: a name for each sector, or an empty one to leave it by itself.
Concordance concordanceOfNames(const std::vector<Sector>& sectors, const QStringList& groupNames);

/// The step that takes groups or names which come from no file.
Step stepWithLines(const char* id, Concordance lines);

/// With one sector's name changed, in the table and in its recipe.
TableSource withSectorName(TableSource source, int sector, const QString& name);

/// What each step did, for "how this table was made".
QStringList accountsOf(const Recipe& recipe);

} // namespace triangulum
