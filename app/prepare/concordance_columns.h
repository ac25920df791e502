#pragma once

#include "app/prepare/concordance_match.h"

namespace triangulum {

/// The columns in which to look for the sectors.
std::vector<int> sectorColumns(const Concordance& concordance, const ConcordanceColumns& columns);

struct GroupColumns {
    int chosen = -1; ///< That of the code or of the name. To name it gives the same columns again.
    int code = -1;
    int name = -1;
    int region = -1;
};

/// By `to`, or else detected. Throws UserError, with the candidates, where that is not plain.
GroupColumns groupColumns(const std::vector<Sector>& sectors, const Concordance& concordance, const Mentions& mentions,
                          const QString& to);

/// The column of new names. Throws UserError where it is not plain.
int nameColumn(const std::vector<Sector>& sectors, const Concordance& concordance, const Mentions& mentions);

} // namespace triangulum
