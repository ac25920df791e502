#pragma once

#include "app/base/job_control.h"
#include "app/table/table.h"

#include <optional>

namespace triangulum {

// The measures are defined in docs/comparing.md.

/// A sector's dealings with the others, under one ordering.
struct SectorFlows {
    double sales = 0;
    double purchases = 0;
    double forwardSales = 0;      ///< To later sectors.
    double backwardPurchases = 0; ///< From earlier sectors.

    std::optional<double> forwardShare() const;
    std::optional<double> backwardShare() const;
};

std::vector<SectorFlows> sectorFlows(const Matrix& weights, const Ordering& order);

/// The sum without the diagonal.
double flowBetweenSectors(const Matrix& flows);

bool hasNoFlows(const Matrix& weights, int sector);

struct Feedback {
    struct Flow {
        int supplier = 0;
        int user = 0;
        double value = 0;
    };

    std::vector<Flow> largest; ///< Largest first.
    double total = 0;
};

/// The flows from a later sector to an earlier one.
Feedback feedbackFlows(const Matrix& weights, const Ordering& order, std::size_t most);

/// A number for each sector, or why there is none.
struct Level {
    std::vector<double> values;
    QString fault;
};

/// The measures that do not depend on an ordering. Each takes a system of equations.
struct Levels {
    Levels(const Table& table, const Matrix& weights, const JobControl& control = {});

    Level trophic;
    Level upstreamness;
};

} // namespace triangulum
