#pragma once

#include "app/window/shell/main_window.h"
#include "tests/support/system.h"

#include <QMessageBox>
#include <QTemporaryDir>
#include <QTest>

namespace triangulum::testing {

/// A real main window, worked by clicks and keys. Whatever does not come about in time throws.
class WindowDriver
{
public:
    WindowDriver();

    QTemporaryDir folder; ///< Also holds the settings and the recovery copies.
    std::unique_ptr<MainWindow> window;

    /// Ends the window, and starts another with the same folder.
    void restart();

    static void waitFor(const std::function<bool()>& condition, const char* what);

    /// The visible widget of this type and, if given, this object name.
    template <typename Widget>
    Widget* find(const char* name = nullptr) const
    {
        Widget* found = nullptr;
        waitFor(
            [&] {
                for (Widget* widget : window->findChildren<Widget*>(QString::fromLatin1(name)))
                    found = widget->isVisible() ? widget : found;
                return found != nullptr;
            },
            name ? name : Widget::staticMetaObject.className());
        return found;
    }

    QAction* action(const char* name) const;

    /// Clicks the action's button on the tool bar or, without one, its menu item.
    void click(const char* name) const;

    /// Types a path into the file dialog that is open, and confirms it.
    void typePath(const QString& path) const;

    /// Through the Open command. Returns once the file is asked for.
    void open(const QString& name, const QByteArray& bytes) const;
    void waitForTables(std::size_t count) const;
    void waitForRuns() const;
    /// Opens the example, and triangulates its last year.
    void solveExample() const;

    void showTab(const char* title) const;
    void chooseMethod(const char* id) const;
    void answer(QMessageBox::StandardButton button) const;
    QString headline() const;
    const StudyTable& lastTable() const { return window->study().tables().back(); }
};

} // namespace triangulum::testing
