#pragma once

#include "app/prepare/recipe.h"

namespace triangulum {

/// A table on its way through the steps.
struct Draft {
    Table table;
    RectanglePtr use;        ///< In place of the table, until that is made from it.
    Adjustments adjustments; ///< Those that the reading of the use table asked for.
    QStringList qualifiers;  ///< For the name of the result, such as "by section".

    /// The table before it was added up, with the groups that it has been added up by as its blocks.
    std::optional<Table> detailed;

    /// Returns a sentence on the flow that now lies within groups.
    QString addUp(const Grouping& grouping);
    /// Takes the doubts about another table that the result rests on.
    void restOn(const QString& name, const Provenance& other);
};

struct StepFlag {
    const char* flag = ""; ///< Released, so never changed.
    QString valueName;     ///< Empty for a switch.
    QString help;
    QStringList words; ///< The values that it may have; any if empty.
};

/// The declaration of a step. Its flags and their help, its entry in a study, the report's command, and the account of
/// how a table was made all follow from it.
struct StepKind {
    enum class Takes {
        Nothing,
        Table, ///< Such a step may be repeated.
        SupplyTable,
        Lines,        ///< Of a concordance.
        LinesInCommon ///< Which are worked out from all the tables that are prepared together.
    };

    std::vector<StepFlag> flags; ///< The first asks for the step, and is its id.
    Takes takes = Takes::Nothing;

    /// Returns its account, and fills in what it has detected. Throws UserError.
    QString (*apply)(Draft&, Step&) = nullptr;

    const char* id() const { return flags.front().flag; }
};

StepKind supplyStep();
StepKind plusStep();
StepKind minusStep();
StepKind regionStep();
StepKind byStep();
StepKind groupStep();
StepKind classificationStep();
StepKind blocksStep();
StepKind commonSectorsStep();
StepKind dropEmptyStep();
StepKind namesStep();

/// In the order in which they apply.
std::vector<StepKind> allStepKinds();

/// Its place in that order, or -1.
int placeOfStep(const QString& id);

} // namespace triangulum
