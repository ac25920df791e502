#pragma once

#include "app/study/document/selection.h"

#include <QKeySequence>

#include <functional>
#include <vector>

class QAction;
class QMainWindow;
class QMenu;

namespace triangulum {

/// The window's actions, each enabled only while it applies.
class Actions
{
public:
    using Condition = std::function<bool()>;

    Actions(QMainWindow& window, const Selection& selection);

    QMenu* addMenu(const QString& title);
    /// Without a condition it always applies. A UserError from the act is shown.
    QAction* add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                 const Condition& applies, const std::function<void()>& act);
    void enableWhile(QAction* action, const Condition& applies);

    QAction* named(const char* name) const;
    void updateEnabled();

    const Condition hasTable;

private:
    QMainWindow& m_window;
    std::vector<std::pair<QAction*, Condition>> m_conditions;
};

} // namespace triangulum
