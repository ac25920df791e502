#pragma once

#include "app/window/panels/study_model.h"

#include <QSize>
#include <QTreeView>

namespace triangulum {

/// The tree of tables and orderings, in which the user chooses the current one and ticks those to compare.
class StudyPanel : public QTreeView
{
    Q_OBJECT

public:
    StudyPanel(const Study& study, Selection& selection);

    void showTicks(bool areShown) { m_model.showTicks(areShown); }
    QSize sizeHint() const override;

private:
    void showCurrent();

    Selection& m_selection;
    StudyModel m_model;
};

} // namespace triangulum
