#include "app/window/shell/main_window.h"

#include "app/figures/heatmap.h"
#include "app/window/pages/heatmap_page.h"
#include "app/window/pages/result_view.h"
#include "app/window/panels/feedback_panel.h"
#include "app/window/panels/sector_panel.h"
#include "app/window/panels/study_panel.h"
#include "app/window/shell/bars.h"
#include "app/window/shell/method_picker.h"
#include "app/window/shell/recent_menu.h"
#include "app/window/shell/view_menus.h"
#include "app/window/shell/welcome_page.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/preference.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace triangulum {

MainWindow::MainWindow()
    : m_centre(new QStackedWidget),
      m_result(new ResultView(m_workspace)),
      m_studyPanel(new StudyPanel(m_workspace.study, m_workspace.selection)),
      m_sectors(new SectorPanel),
      m_feedback(new FeedbackPanel)
{
    setWindowIcon(iconNamed("triangulum"));
    setAcceptDrops(true);
    addPanel("studyDock", tr("Study"), m_studyPanel, Qt::LeftDockWidgetArea);
    addPanel("sectorDock", Convention().listTitle(), m_sectors, Qt::RightDockWidgetArea);
    addPanel("feedbackDock", tr("Feedback flows, largest first"), m_feedback, Qt::RightDockWidgetArea);
    resizeDocks(m_docks.mid(1), {700, 300}, Qt::Vertical);
    resizeDocks({m_docks[1]}, {m_sectors->sizeHint().width()}, Qt::Horizontal);
    makeMenusAndBars();

    RecentMenu& recent = m_fileCommands.recentFiles();
    auto* welcome = new WelcomePage(m_actions.named("open"), m_actions.named("example"));
    welcome->setRecentFiles(recent.actions());
    connect(&recent, &RecentMenu::refilled, welcome, [&recent, welcome] { welcome->setRecentFiles(recent.actions()); });
    m_centre->addWidget(welcome);
    m_centre->addWidget(m_result);
    setCentralWidget(m_centre);

    connectViews();
    followWorkspace();
    if (!restoreGeometry(preferences::geometry.get()))
        resize(QSize(1440, 920).boundedTo(screen()->availableSize() * 0.95));
    restoreState(preferences::layout.get());
    refresh();
}

MainWindow::~MainWindow()
{
    // The panel's model refers to the study, which goes before the child widgets do.
    delete m_studyPanel;
}

void MainWindow::makeMenusAndBars()
{
    m_fileCommands.addMenu(m_actions, m_exportCommands);
    m_editCommands.addMenu(m_actions, m_exportCommands, *m_studyPanel);
    m_prepareCommands.addMenu(m_actions, *m_studyPanel);
    m_solveCommands.addMenu(m_actions);
    m_analysisCommands.addMenu(m_actions);
    addViewMenu(m_actions, *m_result, m_workspace.selection);
    addHelpMenu(m_actions, this);
    addToolBar(makeToolBar(m_actions, m_solveCommands.methodPicker()));
    setStatusBar(makeStatusBar(m_workspace.jobs));

    m_sectors->addButton(m_actions.named("uncertainty"), tr("How Firm?"));
    m_sectors->addButton(m_actions.named("rank-ranges"), tr("Ties"));
    m_exportCommands.setCopyOf(m_sectors, "ordering");
    m_exportCommands.setCopyOf(m_feedback, "feedback");
}

void MainWindow::addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    m_docks << dock;
}

void MainWindow::connectViews()
{
    const auto showText = [this](const QString& text) { statusBar()->showMessage(text); };
    const auto trigger = [this](const QString& name) { m_actions.named(name.toLatin1().constData())->trigger(); };
    connect(&m_exportCommands.exporter(), &Exporter::reported, this, showText);
    connect(&m_files, &StudyFiles::reported, this, showText);
    for (const Page* page : m_result->pages()) {
        connect(page, &Page::hovered, this, showText);
        connect(page, &Page::sectorClicked, m_sectors, &SectorPanel::selectSector);
        connect(page, &Page::actionRequested, this, trigger);
    }
    connect(m_result, &ResultView::actionRequested, this, trigger);
    connect(m_result, &ResultView::pageChanged, this, &MainWindow::refresh);

    connect(m_sectors, &SectorPanel::sectorSelected, this, [this](int sector) {
        if (const StudyTable* table = selection().table())
            for (Page* page : m_result->pages())
                page->markSector(*table->table, sector);
        m_actions.updateEnabled();
    });
    auto& heatmapPage = m_result->page<HeatmapPage>();
    connect(m_feedback, &FeedbackPanel::flowChosen, this, [this, &heatmapPage](int supplier, int user) {
        m_result->showPage(heatmapPage);
        heatmapPage.heatmap().showFlow(supplier, user);
    });
    connect(&m_loader, &TableLoader::added, this, [this, &heatmapPage] {
        if (m_result->currentPage().declaration().layout == Page::Layout::WithTicks)
            m_result->showPage(heatmapPage);
    });
}

void MainWindow::followWorkspace()
{
    connect(&study(), &Study::restructured, this, &MainWindow::refresh);
    connect(&study(), &Study::tableChanged, this, &MainWindow::refresh);
    connect(&study(), &Study::orderingChanged, this, [this](OrderingId id) {
        if (study().tableOf(id) == selection().table() ||
            m_result->currentPage().declaration().layout == Page::Layout::WithTicks)
            refresh();
    });
    connect(&selection(), &Selection::currentChanged, this, &MainWindow::refresh);
    connect(&selection(), &Selection::ticksChanged, this, &MainWindow::refresh);
    connect(&m_workspace, &Workspace::busyChanged, this, [this] { m_actions.updateEnabled(); });
    connect(&m_files, &StudyFiles::stateChanged, this, &MainWindow::showTitle);
    connect(&m_files, &StudyFiles::viewRestored, m_result, &ResultView::restoreView);
}

void MainWindow::refresh()
{
    const StudyTable* table = selection().table();
    m_centre->setCurrentIndex(table ? 1 : 0);
    showPanels();
    showTitle();
    m_result->refresh();
    if (table) {
        m_docks[1]->setWindowTitle(selection().convention().listTitle());
        m_sectors->setContent(*table, *selection().ordering(), selection().convention());
        m_feedback->setContent(*table, *selection().ordering());
    } else {
        m_sectors->clear();
    }
    m_actions.updateEnabled();
}

void MainWindow::showPanels()
{
    Page& page = m_result->currentPage();
    const Page::Layout layout = page.declaration().layout;
    for (QDockWidget* dock : m_docks) {
        const bool isShown = selection().table() && (layout == Page::Layout::BesidePanels || dock == m_docks.front());
        // Qt would pass the focus to whichever widget comes next.
        if (!isShown && dock->isAncestorOf(focusWidget()))
            page.setFocus();
        dock->setVisible(isShown);
    }
    m_studyPanel->showTicks(layout == Page::Layout::WithTicks);
}

StudyView MainWindow::view() const
{
    StudyView view;
    m_result->saveView(view);
    return view;
}

void MainWindow::showTitle()
{
    QString name = QFileInfo(m_files.path()).fileName();
    if (name.isEmpty() && selection().table())
        name = selection().table()->name();
    // Qt puts its mark of unsaved changes at [*], and takes two of them for the text itself.
    setWindowTitle(name.isEmpty() ? u"Triangulum[*]"_s : name.replace(u"[*]"_s, u"[*][*]"_s) + u"[*] – Triangulum"_s);
    setWindowModified(m_files.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_exportCommands.exporter().isBusy()) {
        event->ignore();
        const auto closeIfDone = [this](bool hasFailed) {
            if (!hasFailed)
                close();
        };
        connect(&m_exportCommands.exporter(), &Exporter::finished, this, closeIfDone, Qt::SingleShotConnection);
        statusBar()->showMessage(tr("The window will close when the export has ended."));
        return;
    }
    if (!m_mayClose && !m_files.isSafe()) {
        event->ignore();
        m_files.confirmLeaving([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    preferences::geometry.set(saveGeometry());
    preferences::layout.set(saveState());
    m_workspace.stop();
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            m_opener.open(url.toLocalFile());
    event->acceptProposedAction();
}

} // namespace triangulum
