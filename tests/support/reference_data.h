#pragma once

#include "app/table/table.h"

/// Published tables and benchmark instances, which are not part of the project.
namespace triangulum::testing {

/// A path below the folder that TRIANGULUM_DATA names.
QString dataPath(const QString& relative);

bool hasData();

struct Instance {
    QString file; ///< Below benchmarks/, such as "lolib/be75eec.mat".
    int size = 0;
    double best = 0;
    std::optional<double> maEdm; ///< The mean that MA-EDM reaches in ten seconds.

    TablePtr read() const;
};

/// The instances of reference.tsv whose path starts so.
std::vector<Instance> instances(const QString& prefix);

} // namespace triangulum::testing
