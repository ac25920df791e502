#pragma once

#include "app/table/job_control.h"
#include "app/table/table.h"

namespace triangulum {

/// With an apostrophe before a label that a spreadsheet would run as a formula. The importer takes it off again.
QString inertLabel(const QString& label);

QStringList tableExtensions();

/// Writes the weights with rows and columns in the given order. Triangulum reads the file back exactly.
void exportTable(const QString& path, const Table& table, const Matrix& weights, const Ordering& order,
                 const JobControl& control = {});

} // namespace triangulum
