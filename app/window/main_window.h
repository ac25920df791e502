#pragma once

#include "app/study/analyst.h"
#include "app/study/run_queue.h"
#include "app/window/exporter.h"
#include "app/window/opener.h"
#include "app/window/study_files.h"

#include <QMainWindow>

class QInputDialog;
class QStackedWidget;

namespace triangulum {

class FeedbackPanel;
struct Measure;
class MethodPicker;
class RecentMenu;
class ResultView;
class SectorPanel;
class StudyPanel;

/// Joins the study to its views and actions. It computes nothing itself.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    const Study& study() const { return m_study; }
    Opener& opener() { return m_opener; }
    StudyFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// What an action needs in order to apply.
    enum class Needs { Nothing, Table, Runs, Comparison, LaterOrdering, Sector, ConstrainedTable, Work };

    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut, Needs needs,
                        const std::function<void()>& act);
    QAction* command(const char* name) const;
    void makeFileMenu();
    void makeExportMenu(QMenu* parent);
    void makeEditMenu();
    void makeAnalyseMenu();
    void makeSolveMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void makeToolBar();
    void makeStatusBar();
    void addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area);

    const StudyTable* currentTable() const;
    const NamedOrdering* currentOrdering() const;
    void triangulate();
    OrderingId startRun(TableId id);
    void runAllMethods();
    void triangulateAll();
    void closeTable();

    /// Shows the UserError that the act may throw.
    void attempt(const std::function<void()>& act);
    void moveSector(int sector, int rank);
    void renameOrdering();
    void addConstraint(TableId id, const Constraint& constraint);
    void requireBefore();
    QInputDialog* loadOrdering();
    void orderBy(const Measure& measure);
    std::vector<TableId> tickedTables() const;

    void compareWithRemark(const std::vector<OrderingId>& ids, const QString& remark);

    ExportRequest requestFor(const Export& kind) const;
    void startExport(const Export& kind);
    void copy();

    StudyView view() const;
    void refresh();
    void showTitle();
    void enableCommands();

    Study m_study;
    Editor m_editor;
    RunQueue m_runs;
    Opener m_opener;
    Exporter m_exporter;
    Analyst m_analyst;
    StudyFiles m_files;
    Jobs m_jobs; ///< After its users, so that its work has ended before they go.

    QStackedWidget* m_pages;
    ResultView* m_result;
    StudyPanel* m_studyPanel;
    SectorPanel* m_sectors;
    FeedbackPanel* m_feedback;
    MethodPicker* m_methods;
    RecentMenu* m_recent;
    QMenu* m_exportMenu = nullptr;
    std::vector<std::pair<QAction*, Needs>> m_commands;
    QList<QDockWidget*> m_panels;
    bool m_mayClose = false;
};

} // namespace triangulum
