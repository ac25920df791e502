#pragma once

#include "app/study/document/convention.h"
#include "app/table/sector_match.h"

namespace triangulum {

class Study;

/// One ordering with its table, copied out of the study so that any thread may read it.
struct Compared {
    Compared(const StudyTable& of, const NamedOrdering& chosen, Convention shownAs = {});

    std::shared_ptr<const StudyTable> table;
    const NamedOrdering* ordering; ///< In that copy.
    QString title;
    Convention convention;

    std::optional<double> linearity() const { return table->problem.linearity(ordering->objective); }
};

/// False for weights in different units.
bool canShareScale(const Compared& first, const Compared& second);

/// Neither is defined for fewer than two sectors.
struct RankCorrelation {
    std::optional<double> kendall;
    std::optional<double> spearman;
};

/// One or more orderings, of one table or of several.
struct Comparison {
    /// Which sectors are ranked. Those without flows may stand anywhere, so only the released JSON has them.
    enum class Scope { SectorsWithFlows, AllSectors };

    /// Names each by what differs: its table, its ordering, or both.
    explicit Comparison(std::vector<Compared> orderings, Scope scope = Scope::SectorsWithFlows);
    Comparison(const Study& study, const std::vector<OrderingId>& ids, Convention convention = {});

    std::vector<Compared> items;
    SectorMatch match;
    QStringList apart; ///< The labels of common sectors that were taken out of the match, as a table sets them apart.

    /// `ranks[i][k]` is the k-th common sector's rank among the common ones in item i, from 0 and by its convention.
    std::vector<std::vector<int>> ranks;

    /// For each item, the share of its table's flow between sectors that runs between the common ones.
    std::vector<double> flowShares;

    QStringList titles() const;
    bool spansTables() const;
    std::vector<Sector> commonSectors() const;

    /// Between two of the items, over the common sectors.
    RankCorrelation correlation(std::size_t first, std::size_t second) const;
    /// Of every item with every item.
    std::vector<std::vector<RankCorrelation>> correlations() const;
};

} // namespace triangulum
