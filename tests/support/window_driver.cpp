#include "tests/support/window_driver.h"

#include "app/base/application.h"
#include "app/window/shell/appearance.h"
#include "app/window/shell/method_picker.h"
#include "solverlib/methods/registry.h"
#include "tests/support/tables.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>

namespace triangulum::testing {

WindowDriver::WindowDriver()
{
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    setUpApplication();
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());

    qputenv(isWindows ? "LOCALAPPDATA" : "XDG_DATA_HOME", QFile::encodeName(folder.path()));
    restart();
}

void WindowDriver::restart()
{
    window.reset();
    applyPreferences();
    window = std::make_unique<MainWindow>();
    window->resize(1366, 740);
    window->show();
    waitFor([&] { return QApplication::activeWindow() == window.get(); }, "the window");
}

void WindowDriver::waitFor(const std::function<bool()>& condition, const char* what)
{
    constexpr int patience = 120'000; // Enough for a large table under ThreadSanitizer.
    if (!QTest::qWaitFor(condition, patience))
        throw std::runtime_error(std::string("Waited in vain for ") + what);
}

QAction* WindowDriver::action(const char* name) const
{
    return window->findChild<QAction*>(QString::fromLatin1(name));
}

void WindowDriver::click(const char* name) const
{
    QAction* wanted = action(name);
    waitFor([&] { return wanted->isEnabled(); }, name);
    for (QObject* holder : wanted->associatedObjects()) {
        if (auto* button = qobject_cast<QToolButton*>(holder)) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    auto* menu = qobject_cast<QMenu*>(wanted->associatedObjects().constFirst());
    menu->popup({});
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(wanted).center());
}

void WindowDriver::typePath(const QString& path) const
{
    const QPointer dialog = find<QFileDialog>();
    // Single keys would go to the list of suggestions.
    find<QLineEdit>("fileNameEdit")->setText(path);
    QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->buttons().constFirst(), Qt::LeftButton);
    waitFor([&] { return !dialog || !dialog->isVisible(); }, "the file dialog to close");
}

void WindowDriver::open(const QString& name, const QByteArray& bytes) const
{
    const QString path = writeFile(folder, name, bytes);
    click("open");
    typePath(path);
}

void WindowDriver::waitForTables(std::size_t count) const
{
    waitFor([&] { return window->study().tables().size() == count; }, "the tables");
}

void WindowDriver::waitForRuns() const
{
    waitFor([&] { return !action("stop")->isEnabled(); }, "the runs to end");
}

void WindowDriver::solveExample() const
{
    click("example");
    waitForTables(2);
    click("triangulate");
    waitForRuns();
}

void WindowDriver::showTab(const char* title) const
{
    auto* bar = find<QTabBar>();
    for (int tab = 0; tab < bar->count(); ++tab)
        if (bar->tabText(tab) == QLatin1StringView(title))
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
}

void WindowDriver::chooseMethod(const char* id) const
{
    auto* picker = find<MethodPicker>();
    QTest::keyClick(picker, Qt::Key_Home);
    for (auto steps = findMethod(id) - methods().data(); steps > 0; --steps)
        QTest::keyClick(picker, Qt::Key_Down);
}

void WindowDriver::answer(QMessageBox::StandardButton button) const
{
    QTest::mouseClick(find<QMessageBox>()->button(button), Qt::LeftButton);
}

QString WindowDriver::headline() const
{
    return find<QLabel>("headline")->text();
}

} // namespace triangulum::testing
