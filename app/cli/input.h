#pragma once

#include "app/cli/command.h"
#include "app/study/study_file.h"

namespace triangulum {

void declareTableOptions(Arguments& arguments);
void declareWeighting(Arguments& arguments);

/// A file of tables or a study, as the table options read it. Whatever is wrong throws UserError.
class Input
{
public:
    Input(const Arguments& arguments, QString file);

    /// Checks the options alone.
    static void check(const Arguments& arguments);

    /// The file's tables, or those that --table chooses.
    const std::vector<FoundTable>& chosen() const { return m_chosen; }

    /// Where several are left, the error lists them.
    const FoundTable& theOnlyTable() const;

    /// Under the weighting that the options give. A study's table keeps its own where they give none.
    StudyTable load(const FoundTable& found) const;

    /// All that the file held if it was a study, with `table`, which came from load(), brought up to date.
    void mergeInto(SavedStudy& study, const FoundTable& found, const StudyTable& table) const;

private:
    const Arguments& m_arguments;
    QString m_file;
    std::optional<SavedStudy> m_study;
    std::vector<FoundTable> m_chosen;
};

/// Tells the user which cells were taken, and the notes on them.
void noteReading(const StudyTable& table, const QString& prefix = {});

} // namespace triangulum
