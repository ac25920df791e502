#pragma once

#include "app/base/job_control.h"
#include "app/prepare/recipe.h"
#include "app/study/document/constraints.h"
#include "app/study/document/curve.h"
#include "app/study/document/findings.h"
#include "app/table/flow_sizes.h"
#include "app/table/measures.h"
#include "app/table/weighting.h"
#include "solverlib/analysis/rank_ranges.h"
#include "solverlib/model/method.h"

#include <optional>

namespace triangulum {

enum class TableId : int {};
enum class OrderingId : int {};

enum class RunState { Waiting, Running, Ended, Failed };

struct RunRecord {
    const Method* method = nullptr;
    Settings settings;
    Constraints constraints;  ///< What the settings' fixed pairs came from.
    bool keepsBlocks = false; ///< Those of its table.
    QString group;            ///< The name that the seeds of one plan share.
    RunState state = RunState::Waiting;
    Result result; ///< So far, while the run is live. Its ordering is the NamedOrdering's.
    Curve curve;
    QString failure;

    bool isLive() const { return state == RunState::Waiting || state == RunState::Running; }

    /// Not while it waits, nor if it was stopped before it had done anything.
    bool hasStarted() const
    {
        const bool wasSkipped = state == RunState::Ended && result.status == Status::Stopped && result.iterations == 0;
        return state != RunState::Waiting && !wasSkipped;
    }

    bool isOptimal() const { return state == RunState::Ended && result.status == Status::Optimal; }

    /// The bound and the proof of such a run say nothing about the table as a whole.
    bool isConstrained() const { return keepsBlocks || !settings.fixedPairs.empty(); }
    bool isProof() const { return isOptimal() && !isConstrained(); }
};

struct NamedOrdering {
    OrderingId id{};
    QString name;
    std::shared_ptr<const Ordering> order;
    double objective = 0;
    std::optional<RunRecord> run;
    bool isEdit = false; ///< Made by moving sectors, so that further moves change it and make no copy.

    /// Takes the outcome of its run.
    void finish(Result result);

    /// A live run counts as stopped where it stands.
    void halt();
};

/// A table under one weighting, with its orderings. The first is always the order of the file.
struct StudyTable {
    /// Takes a while on a large table. Throws NotEnoughMemory.
    explicit StudyTable(TablePtr source, Weighting chosen = {}, Recipe madeBy = {}, const JobControl& control = {});

    /// How many of a table's size it holds besides the flows.
    static int matricesFor(const Weighting& chosen) { return chosen == Weighting() ? 1 : 2; }

    TableId id{};
    TablePtr table;
    Recipe recipe;
    Weighting weighting;
    std::shared_ptr<const Matrix> weights;
    Problem problem;
    FlowSizes sizes;        ///< Of the weights.
    std::vector<int> apart; ///< The sectors with no flows or next to none, in the order of the file.
    std::vector<NamedOrdering> orderings;
    Constraints constraints; ///< For the runs to come.
    Findings findings;

    TableSource source() const { return {recipe, table}; }

    /// The table's name, with the weighting unless that is plain flows.
    QString name() const;
    QStringList notes() const { return table->provenance.notes + weighting.notesOn(*table); }

    bool isApart(int sector) const { return std::ranges::binary_search(apart, sector); }
    int rankedCount() const { return table->size() - static_cast<int>(apart.size()); }

    /// What the weights are, for a colour bar: "Flow (£ million)".
    QString quantity() const;

    /// The wanted name, with a number if an ordering or a group has it already.
    QString unusedName(const QString& wanted) const;
    bool hasRuns() const;

    /// True if it holds more than its file could give again.
    bool hasWork() const { return orderings.size() > 1 || !constraints.empty() || findings.needSaving(); }

    /// The lowest upper bound that any run has certified.
    double tightestBound() const;
    const NamedOrdering& best() const;
    /// The ordering that stands for the table: the best, or the best that keeps its blocks.
    const NamedOrdering& result() const;
    double bestObjective() const { return best().objective; }

    /// True if some run has proven that nothing beats this objective.
    bool isOptimal(double objective) const;
    bool hasProof() const { return isOptimal(bestObjective()); }

    /// Against the tightest bound; 0 for a proven optimum, whatever its tolerance.
    double gap(double objective) const;
};

} // namespace triangulum
