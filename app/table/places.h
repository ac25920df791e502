#pragma once

#include <QString>

namespace triangulum {

/// True for a country's code or English name, a point of the compass, "rest of the world", "R1" and the like.
bool soundsLikePlace(const QString& label);

/// True for what else a table may list its sectors twice by: domestic and imported, industries and products, years.
bool soundsLikeRole(const QString& label);

} // namespace triangulum
