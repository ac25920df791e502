#pragma once

#include "app/study/document/study_table.h"

#include <QObject>

namespace triangulum {

/// The document: tables and their orderings. It changes only on the GUI thread, and announces every change.
/// Pointers into it hold until the next addition or removal; ids hold for good.
class Study : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    const std::vector<StudyTable>& tables() const { return m_tables; }

    /// These return null for what has been removed.
    const StudyTable* table(TableId id) const;
    const StudyTable* tableOf(OrderingId id) const;
    const NamedOrdering* ordering(OrderingId id) const;

    std::vector<OrderingId> allOrderings() const;

    void clear();
    TableId addTable(StudyTable table);
    void removeTable(TableId id);

    /// Adds orderings whose runs are waiting.
    std::vector<OrderingId> addRuns(TableId table, std::vector<NamedOrdering> runs);
    void removeOrdering(OrderingId id);

    /// With a new id and a name that the table does not have yet, but not in the study so far.
    NamedOrdering makeOrdering(TableId table, const QString& name, Ordering order);

    /// With ids for it and its orderings, but not in the study so far.
    StudyTable withIds(StudyTable table);

    // For Editor and the queues. All pass over what has been removed.
    void insertTable(std::size_t place, StudyTable table);
    void insertOrdering(TableId table, std::size_t place, NamedOrdering ordering);
    void setName(OrderingId id, const QString& name);
    void setOrder(OrderingId id, Ordering order);
    /// The table must differ from the old one in its names alone.
    void setNames(TableId id, TableSource renamed);
    void setConstraints(TableId id, Constraints constraints);
    void addFindings(TableId id, const Findings& findings);

    void recordProgress(OrderingId id, const std::vector<Progress>& reports);
    void recordResult(OrderingId id, Result result);
    void recordFailure(OrderingId id, const QString& failure);

signals:
    /// These two enclose every addition or removal.
    void aboutToRestructure();
    void restructured();

    void orderingChanged(triangulum::OrderingId id);
    void tableChanged(triangulum::TableId id);

    /// It has gained something that Undo does not take back: a table, a run or the result of an analysis.
    void changedBeyondUndo();
    void runFailed(const QString& failure);

private:
    NamedOrdering* find(OrderingId id);
    StudyTable* find(TableId id);

    /// Every change ends in one of these, which check the invariants in debug builds.
    void endRestructuring();
    void announce(const NamedOrdering& ordering);

    std::vector<StudyTable> m_tables;
    int m_lastId = 0;
};

} // namespace triangulum
