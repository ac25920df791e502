#pragma once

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

    QSize sizeHint() const override;

signals:
    void currentOrderingChanged();

private:
    void restore();

    const Study& m_study;
    StudyModel m_model;
    OrderingId m_current{};
    TableId m_currentTable{};
};

} // namespace triangulum
