#pragma once

#include "app/table/table.h"

#include <array>

namespace triangulum {

/// What is triangulated.
struct Weighting {
    enum class Kind {
        Flows,
        Technical,  ///< Each flow over its user's output.
        Allocation, ///< Each flow over its supplier's output.
    };

    /// How the command line and study files spell each kind. Released, so never changed.
    static constexpr std::array ids{"flows", "technical", "allocation"};

    Kind kind = Kind::Flows;
    double threshold = 0; ///< Entries smaller than this in size count as zero.

    /// Throws UserError for coefficients of a table without total output.
    std::shared_ptr<const Matrix> weightsOf(const Table& table) const;

    /// What the user should know about those weights.
    QStringList notesOn(const Table& table) const;

    /// "technical coefficients from 0.01".
    QString description() const;

    bool operator==(const Weighting&) const = default;
};

} // namespace triangulum
