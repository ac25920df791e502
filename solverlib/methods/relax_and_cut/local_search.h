#pragma once

#include "solverlib/model/run.h"

namespace triangulum::relax {

// Belloni and Lucena's section 4.3. Each returns whether it changed the ordering, and gives up when the run is over.

/// Moves sequences of up to `longest` neighbouring sectors to their best places, until none gains.
bool shiftSequences(Run& run, Ordering& order, int longest);

/// Gives each sector its best exchange with one within `reach` ranks.
bool exchangePairs(Run& run, Ordering& order, int reach);

/// Gives each sector its best rotation with two within `reach` ranks.
bool exchangeTriples(Run& run, Ordering& order, int reach);

} // namespace triangulum::relax
