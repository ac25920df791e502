#pragma once

#include "app/import/importer.h"

#include <QTemporaryDir>

namespace triangulum::testing {

std::vector<FoundTable> tablesIn(const QByteArray& bytes, const ImportOptions& options = {});

/// The message with which the bytes are refused; empty if they are not.
QString faultIn(const QByteArray& bytes, const ImportOptions& options = {});

/// "1 2 / 3 4".
QString flowsText(const Matrix& flows);

/// "01=Farms; 02=Mines", or "A; B" where code and name are the same.
QString sectorsText(const Table& table);

/// With the sectors S0, S1, ...
TablePtr tableOf(Matrix flows);
/// Labels that look like formulas, markup, numbers or totals.
std::vector<Sector> awkwardSectors();

QByteArray csvOf(const Matrix& flows);

/// A long sheet of statistics that is no input-output table: small counts, many of them suppressed by the mark.
QByteArray smallCounts(int rows, const char* mark);

QByteArray readAll(const QString& path);

/// Returns the file's path.
QString writeFile(const QTemporaryDir& folder, const QString& name, const QByteArray& bytes);

} // namespace triangulum::testing
