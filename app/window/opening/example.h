#pragma once

#include "app/prepare/recipe.h"
#include "app/table/table.h"

namespace triangulum {

/// One year of the example as it was read, with its name and its sectors' names in the user's language.
TablePtr translatedExample(Table table, int year);

/// Its use table and its supply table, in the user's language.
std::vector<TableSource> exampleRectangles(const JobControl& control);

bool isExample(const Origin& origin);
/// The path of a concordance for its sectors.
QString exampleConcordance();

} // namespace triangulum
