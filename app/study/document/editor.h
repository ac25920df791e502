#pragma once

#include "app/study/document/study.h"

#include <QUndoStack>

namespace triangulum {

/// The changes that the user makes to a study. Each can be undone.
class Editor
{
public:
    explicit Editor(Study& study) : m_study(study) {}

    QUndoStack& history() { return m_history; }

    OrderingId addOrdering(TableId table, const QString& name, Ordering order);
    /// One to each of the tables that is still in the study, as one step that Undo calls `action`.
    std::vector<OrderingId> addOrderings(const QString& action, const std::vector<TableId>& tables, const QString& name,
                                         const std::vector<Ordering>& orders);
    void removeOrdering(OrderingId id);
    void rename(OrderingId id, const QString& name);
    /// Tables that were prepared from others, as one step that Undo calls `action`.
    std::vector<TableId> addTables(const QString& action, const std::vector<StudyTable>& tables);
    void renameTable(TableId id, const QString& name);
    void renameSector(TableId id, int sector, const QString& name);
    void closeTable(TableId id);
    void setConstraints(TableId id, const Constraints& constraints);

    /// Moves a sector in an ordering that the user made, and otherwise in a new copy. Returns which ordering it was.
    OrderingId moveSector(OrderingId id, int sector, int rank);

private:
    void push(const QString& text, std::function<void()> redo, std::function<void()> undo);

    /// Takes the ordering out if it is in the study, and puts it back if not.
    std::function<void()> toggler(TableId table, std::size_t place, NamedOrdering ordering);

    /// The same for a table.
    std::function<void()> toggler(std::size_t place, StudyTable table);
    void setNames(const QString& action, TableId id, const TableSource& renamed);

    Study& m_study;
    QUndoStack m_history;
};

} // namespace triangulum
