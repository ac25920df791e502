#include "app/window/shell/actions.h"

#include "app/window/widgets/messages.h"

#include <QAction>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

namespace triangulum {

Actions::Actions(QMainWindow& window, const Selection& selection)
    : hasTable([&selection] { return selection.table() != nullptr; }), m_window(window)
{
}

QMenu* Actions::addMenu(const QString& title)
{
    return m_window.menuBar()->addMenu(title);
}

QAction* Actions::add(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                      const Condition& applies, const std::function<void()>& act)
{
    QAction* action = menu->addAction(text, shortcut, &m_window, [this, act] { attempt(&m_window, act); });
    action->setObjectName(name);
    if (applies)
        enableWhile(action, applies);
    return action;
}

void Actions::enableWhile(QAction* action, const Condition& applies)
{
    m_conditions.emplace_back(action, applies);
}

QAction* Actions::named(const char* name) const
{
    return m_window.findChild<QAction*>(QLatin1StringView(name));
}

void Actions::updateEnabled()
{
    for (const auto& [action, applies] : m_conditions)
        action->setEnabled(applies());
}

} // namespace triangulum
