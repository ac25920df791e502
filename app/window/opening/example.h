#pragma once

#include "app/table/table.h"

namespace triangulum {

/// One year of the example as it was read, with its name and its sectors' names in the user's language.
TablePtr translatedExample(Table table, int year);

} // namespace triangulum
