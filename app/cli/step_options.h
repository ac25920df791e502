#pragma once

#include "app/cli/arguments.h"
#include "app/prepare/recipe.h"

namespace triangulum {

/// Common sectors are offered only where several tables are compared.
void declareSteps(Arguments& arguments, bool isComparison = false);

/// Checks the flags alone. Throws UserError.
void checkSteps(const Arguments& arguments);

/// The steps that the flags ask for, with the files that they name. Whatever is wrong throws UserError.
class StepOptions
{
public:
    /// `own` is what the table's own file holds, as read from `file`.
    StepOptions(const Arguments& arguments, const Origin& file, const std::vector<TableSource>& own);

    bool isEmpty() const { return m_wanted.empty(); }

    /// All of them, or those before --common-sectors.
    std::vector<Step> stepsFor(const TableSource& subject) const;

    /// Those after it.
    static std::vector<Step> afterCommonSectors(const Arguments& arguments);

private:
    struct Reference {
        QString text;
        std::vector<TableSource> sources; ///< One, if it has an id.
    };
    struct Wanted {
        Step step;
        std::optional<Reference> other;
    };

    std::vector<Wanted> m_wanted;
};

} // namespace triangulum
