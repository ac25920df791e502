#pragma once

#include "app/table/job_control.h"
#include "app/table/table.h"

namespace triangulum {

QStringList tableExtensions();

/// Writes the weights with rows and columns in the given order. Triangulum reads the file back exactly.
void exportTable(const QString& path, const Table& table, const Matrix& weights, const Ordering& order,
                 const JobControl& control = {});

} // namespace triangulum
