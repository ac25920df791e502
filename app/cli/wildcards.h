#pragma once

#include <QStringList>

namespace triangulum {

/// Each path with * or ? gives way to the files that it matches, in the order of their names, as no shell on Windows
/// does this. A path that names a file, or matches none, stays as it is.
QStringList withWildcardsExpanded(const QStringList& paths);

} // namespace triangulum
