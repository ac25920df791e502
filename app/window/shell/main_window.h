#pragma once

#include "app/window/shell/analysis_commands.h"
#include "app/window/shell/edit_commands.h"
#include "app/window/shell/export_commands.h"
#include "app/window/shell/file_commands.h"
#include "app/window/shell/prepare_commands.h"
#include "app/window/shell/solve_commands.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMainWindow>
#include <QWidget>

class QStackedWidget;

namespace triangulum {

class FeedbackPanel;
class StudyPanel;

/// Lays out the views of a workspace, and keeps them up to date. It computes nothing itself.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    const Study& study() const { return m_workspace.study; }
    Selection& selection() { return m_workspace.selection; }
    Opener& opener() { return m_opener; }
    StudyFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeMenusAndBars();
    void addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);
    void connectViews();
    void followWorkspace();

    StudyView view() const;
    void refresh();
    void showPanels();
    void showTitle();

    Workspace m_workspace;
    QStackedWidget* m_centre;
    ResultView* m_result;
    StudyPanel* m_studyPanel;
    SectorPanel* m_sectors;
    FeedbackPanel* m_feedback;
    QList<QDockWidget*> m_docks;

    TableLoader m_loader{m_workspace, this};
    Opener m_opener{m_workspace, m_loader, this};
    StudyFiles m_files{m_workspace, this, [this] { return view(); }};
    Actions m_actions{*this, m_workspace.selection};
    FileCommands m_fileCommands{m_workspace, m_opener, m_files, this};
    ExportCommands m_exportCommands{m_workspace, *m_result, this};
    EditCommands m_editCommands{m_workspace, *m_sectors, this};
    SolveCommands m_solveCommands{m_workspace, m_loader, *m_result, this};
    PrepareCommands m_prepareCommands{m_workspace, m_opener, m_loader, *m_sectors, *m_solveCommands.methodPicker(),
                                      this};
    AnalysisCommands m_analysisCommands{m_workspace, this};
    bool m_mayClose = false;
};

} // namespace triangulum
