// The menus and the tool bar of the main window.

#include "app/figures/heatmap.h"
#include "app/window/appearance.h"
#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/method_picker.h"
#include "app/window/recent_menu.h"
#include "app/window/result_view.h"
#include "app/window/sector_panel.h"
#include "app/window/study_panel.h"

#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace triangulum {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                                Needs needs, const std::function<void()>& act)
{
    QAction* action = menu->addAction(text, shortcut, this, act);
    action->setObjectName(name);
    m_commands.emplace_back(action, needs);
    return action;
}

QAction* MainWindow::command(const char* name) const
{
    return findChild<QAction*>(QLatin1StringView(name));
}

void MainWindow::enableCommands()
{
    const StudyTable* table = currentTable();
    const auto applies = [&](Needs needs) {
        switch (needs) {
        case Needs::Nothing:
            return true;
        case Needs::Table:
            return table != nullptr;
        case Needs::Runs:
            return table && table->hasRuns();
        case Needs::Comparison:
            return m_studyPanel->ticked().size() > 1;
        case Needs::LaterOrdering:
            return table && currentOrdering() != &table->orderings.front();
        case Needs::Sector:
            return table && m_sectors->selectedSector() >= 0;
        case Needs::ConstrainedTable:
            return table && !table->constraints.empty();
        case Needs::Work:
            return m_runs.isBusy() || m_jobs.isBusy();
        }
        return false;
    };
    for (const auto& [action, needs] : m_commands)
        action->setEnabled(applies(needs));
}

void MainWindow::makeFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New Study"), QKeySequence::New, Needs::Nothing, [this] { m_files.startNew(); });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, Needs::Nothing, [this] { m_opener.chooseFiles(); });
    menu->addMenu(m_recent);
    addCommand(menu, "paste", tr("&Paste Cells"), QKeySequence::Paste, Needs::Nothing, [this] { m_opener.paste(); });
    addCommand(menu, "example", tr("Open the E&xample"), {}, Needs::Nothing, [this] { m_opener.openExample(); });
    addCommand(menu, "review", tr("&How This Table Was Read…"), u"Ctrl+I"_s, Needs::Table,
               [this] { m_opener.review(currentTable()->id); });
    menu->addSeparator();

    addCommand(menu, "save", tr("&Save Study"), QKeySequence::Save, Needs::Table, [this] { m_files.save(); });
    addCommand(menu, "saveAs", tr("Save Study &As…"), u"Ctrl+Shift+S"_s, Needs::Table, [this] { m_files.saveAs(); });
    makeExportMenu(menu);

    menu->addSeparator();

    addCommand(menu, "closeTable", tr("&Close Table"), u"Ctrl+W"_s, Needs::Table, [this] { closeTable(); });
    addCommand(menu, "quit", tr("&Quit"), u"Ctrl+Q"_s, Needs::Nothing, [this] { close(); });
}

void MainWindow::makeSolveMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Solve"));
    addCommand(menu, "triangulate", tr("&Triangulate"), u"Ctrl+T"_s, Needs::Table, [this] { triangulate(); });
    addCommand(menu, "triangulateAll", tr("Triangulate &Every Table"), u"Ctrl+Shift+A"_s, Needs::Table,
               [this] { triangulateAll(); });
    addCommand(menu, "runAll", tr("Run &All Methods"), u"Ctrl+Shift+T"_s, Needs::Table, [this] { runAllMethods(); });
    addCommand(menu, "stop", tr("&Stop"), Qt::Key_Escape, Needs::Work, [this] {
        m_runs.stopAll();
        m_jobs.stopAll();
    });
    menu->addSeparator();
    addCommand(menu, "weighting", tr("&What to Triangulate…"), {}, Needs::Table,
               [this] { m_opener.chooseWeighting(currentTable()->id); });
    addCommand(menu, "options", tr("&Options…"), {}, Needs::Nothing, [this] { m_methods->editOptions(); });
}

void MainWindow::makeViewMenu()
{
    constexpr double step = 1.5;
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    addCommand(menu, "zoomIn", tr("Zoom &In"), QKeySequence::ZoomIn, Needs::Table,
               [this] { m_result->heatmap().zoom(step); });
    addCommand(menu, "zoomOut", tr("Zoom &Out"), QKeySequence::ZoomOut, Needs::Table,
               [this] { m_result->heatmap().zoom(1 / step); });
    addCommand(menu, "showAll", tr("&Fit the Whole Table"), u"Ctrl+0"_s, Needs::Table,
               [this] { m_result->heatmap().showAll(); });
    menu->addSeparator();
    const QStringList tabs{tr("&Heatmap"), tr("&Numbers"), tr("&Measures"), tr("&Compare"), tr("&Runs")};
    for (int tab = 0; tab < tabs.size(); ++tab)
        addCommand(menu, "", tabs[tab], u"Ctrl+%1"_s.arg(tab + 1),
                   tab == ResultView::RunsTab ? Needs::Runs : Needs::Table,
                   [this, tab] { m_result->showTab(static_cast<ResultView::Tab>(tab)); });
    menu->addSeparator();
    addAppearanceMenus(menu);
}

void MainWindow::makeHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "manual", tr("&Manual"), QKeySequence::HelpContents, Needs::Nothing, [this] { showManual(this); });
    addCommand(menu, "about", tr("&About Triangulum"), {}, Needs::Nothing, [this] { showAbout(this); });
}

void MainWindow::makeToolBar()
{
    QToolBar* bar = addToolBar(tr("Main"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    const auto add = [&](const char* name, const QString& label, const QString& help) {
        QAction* action = command(name);
        action->setIcon(QIcon(u":/icons/%1.svg"_s.arg(QLatin1StringView(name))));
        action->setIconText(label);
        action->setToolTip(action->shortcut().isEmpty()
                               ? help
                               : u"%1 (%2)"_s.arg(help, action->shortcut().toString(QKeySequence::NativeText)));
        bar->addAction(action);
    };

    add("open", tr("Open"), tr("Open an input-output table or a study"));
    add("save", tr("Save"), tr("Save the tables, orderings and runs as one study"));
    add("weighting", tr("Flows or Coefficients"), tr("Choose what is triangulated"));
    bar->addSeparator();
    add("triangulate", tr("Triangulate"), tr("Order the sectors so that the most flow lies above the diagonal"));
    bar->addWidget(m_methods);
    add("options", tr("Options"), tr("The method’s limits, parameters and citation"));
    bar->addSeparator();
    add("runAll", tr("Run All Methods"), tr("Run every method on this table, and compare them"));
    add("stop", tr("Stop"), tr("End all runs, and keep their best orderings"));

    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    m_exportMenu->setIcon(QIcon(u":/icons/export.svg"_s));
    m_exportMenu->menuAction()->setIconText(tr("Export"));
    m_exportMenu->menuAction()->setToolTip(tr("Tables, figures and the report"));
    bar->addAction(m_exportMenu->menuAction());
    qobject_cast<QToolButton*>(bar->widgetForAction(m_exportMenu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
}

} // namespace triangulum
