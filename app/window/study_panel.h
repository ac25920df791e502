#pragma once

#include "app/study/study_view.h"
#include "app/window/study_model.h"

#include <QTreeView>

namespace triangulum {

/// The tree of tables and orderings. It owns the choice of the current ordering.
class StudyPanel : public QTreeView
{
    Q_OBJECT

public:
    explicit StudyPanel(const Study& study, QWidget* parent = nullptr);

    /// Names no ordering only while the study is empty.
    OrderingId current() const { return m_current; }
    void setCurrent(OrderingId id);

    // The orderings to compare; see StudyModel.
    void showTicks(bool areShown) { m_model.showTicks(areShown); }
    std::vector<OrderingId> ticked() const { return m_model.ticked(); }
    void setTicked(const std::optional<std::vector<OrderingId>>& ids) { m_model.setTicked(ids); }

    void passTick(OrderingId from, OrderingId to) { m_model.passTick(from, to); }

    /// The current and the ticked orderings, as a study file has them.
    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

    QSize sizeHint() const override;

signals:
    void currentOrderingChanged();
    void ticksChanged();

private:
    void restore();

    const Study& m_study;
    StudyModel m_model;
    OrderingId m_current{};
    TableId m_currentTable{};
};

} // namespace triangulum
