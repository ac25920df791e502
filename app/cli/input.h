#pragma once

#include "app/cli/command.h"
#include "app/cli/step_options.h"
#include "app/study/workspace.h"

namespace triangulum {

void declareTableOptions(Arguments& arguments);
void declareWeighting(Arguments& arguments);

/// A file of tables or a study, as the table options read it. Whatever is wrong throws UserError.
class Input
{
public:
    enum class Needs { Table, TableOrRectangle };

    Input(const Arguments& arguments, QString file, Needs needs = Needs::Table);

    /// Checks the options alone.
    static void check(const Arguments& arguments);

    /// The file's tables, or those that --table chooses. With --supply, they are its use tables and have no table yet.
    const std::vector<FoundTable>& chosen() const { return m_chosen; }

    const std::vector<FoundRectangle>& rectangles() const { return m_rectangles; }

    /// Where several are left, the error lists them.
    void requireOneTable() const;

    /// Prepared, and under the weighting that the options give. A study's table keeps its own where they give none.
    StudyTable load(const FoundTable& found) const;

    /// Adds the chosen tables, and all else that the file holds if it is a study. Returns the chosen ones.
    std::vector<TableId> addTo(Workspace& workspace) const;

    StudyView view() const { return m_study ? m_study->view : StudyView(); }

private:
    TableSource sourceOf(const FoundTable& found) const;
    void chooseUseTables(const Contents& contents);
    /// The study's own table, if it has the weighting that is asked for; else null.
    const StudyTable* savedTable(const FoundTable& found) const;

    const Arguments& m_arguments;
    QString m_file;
    std::optional<SavedStudy> m_study;
    std::vector<FoundTable> m_chosen;
    std::vector<FoundRectangle> m_rectangles;
    std::vector<TableSource> m_sources;
    std::optional<StepOptions> m_steps;
};

/// Under --strict, throws UserError for a reading that the file contradicts.
void checkStrictly(const Arguments& arguments, const Provenance& source, const QString& name);

/// Tells the user which cells were taken, with the verdict, the warnings and the notes on them.
void noteReading(const StudyTable& table, const QString& prefix = {});

} // namespace triangulum
