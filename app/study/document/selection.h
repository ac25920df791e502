#pragma once

#include "app/study/document/comparison.h"
#include "app/study/document/study.h"
#include "app/study/document/study_view.h"

#include <QObject>

#include <optional>
#include <vector>

namespace triangulum {

/// Which ordering of a study is current, and which are ticked for comparing. When the study is restructured, this
/// follows it first and without a signal of its own.
class Selection : public QObject
{
    Q_OBJECT

public:
    explicit Selection(const Study& study);

    // These name nothing only while the study is empty.
    OrderingId current() const { return m_current; }
    const StudyTable* table() const { return m_study.tableOf(m_current); }
    const NamedOrdering* ordering() const { return m_study.ordering(m_current); }
    void setCurrent(OrderingId id);

    /// In the order of the study. Until the user chooses, they are the best of each table that has most of the
    /// current one's sectors, or all of the current one's where no other table has.
    std::vector<OrderingId> ticked() const;
    std::vector<TableId> tickedTables() const;
    /// The ticked tables if their sectors differ, so that they need common ones. Where the current table is like no
    /// other, it is all of them.
    std::vector<TableId> unlikeTables() const;
    /// The remark holds while exactly these orderings are ticked.
    void setTicked(std::vector<OrderingId> ids, const QString& remark = {});
    QString remark() const;
    /// Moves a tick, if the user has set it.
    void passTick(OrderingId from, OrderingId to);

    /// Of the ticked orderings; nothing for fewer than two.
    std::optional<Comparison> comparison() const;

    Convention convention() const { return m_convention; }
    /// It is announced as a change of the current ordering.
    void setConvention(Convention convention);

    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

signals:
    void currentChanged();
    void ticksChanged();

private:
    void followStudy();
    const std::vector<TableId>& similarTables() const;

    const Study& m_study;
    Convention m_convention;
    OrderingId m_current{};
    TableId m_currentTable{};
    std::optional<std::vector<OrderingId>> m_chosen;
    std::pair<std::vector<OrderingId>, QString> m_remark;
    mutable std::vector<TableId> m_similarTables; ///< Empty until asked for.
};

} // namespace triangulum
