#pragma once

#include "app/study/batch.h"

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

    TableId addTable(StudyTable table);
    void removeTable(TableId id);

    /// Adds the orderings that the plan's runs will fill. Until then they are the order of the file.
    std::vector<OrderingId> addRuns(TableId table, const RunPlan& plan);
    void removeOrdering(OrderingId id);

    void recordProgress(OrderingId id, const std::vector<Progress>& reports);
    void recordResult(OrderingId id, Result result);
    void recordFailure(OrderingId id, const QString& failure);

signals:
    /// These two enclose every addition or removal.
    void aboutToRestructure();
    void restructured();

    void orderingChanged(triangulum::OrderingId id);

private:
    NamedOrdering* find(OrderingId id);

    std::vector<StudyTable> m_tables;
    int m_lastId = 0;
};

} // namespace triangulum
