#pragma once

#include "app/window/panels/study_model.h"

#include <QSize>
#include <QTreeView>

#include <map>

namespace triangulum {

/// The tree of tables and orderings, in which the user chooses the current one and ticks those to compare. In a large
/// study, each table takes one line until it is opened.
class StudyPanel : public QTreeView
{
    Q_OBJECT

public:
    StudyPanel(const Study& study, Selection& selection);

    void showTicks(bool areShown) { m_model.showTicks(areShown); }
    QSize sizeHint() const override;

private:
    void showCurrent();
    void unfold();

    Selection& m_selection;
    StudyModel m_model;
    std::map<TableId, bool> m_isOpen; ///< As the user has chosen.
    bool m_isArranging = false;
};

} // namespace triangulum
