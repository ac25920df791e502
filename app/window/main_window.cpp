#include "app/window/main_window.h"

#include "app/figures/heatmap.h"
#include "app/window/compare_view.h"
#include "app/window/feedback_panel.h"
#include "app/window/messages.h"
#include "app/window/method_picker.h"
#include "app/window/preference.h"
#include "app/window/recent_menu.h"
#include "app/window/result_view.h"
#include "app/window/sector_panel.h"
#include "app/window/study_panel.h"
#include "app/window/welcome_page.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMimeData>
#include <QProgressBar>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QThread>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// So that opening and exporting need not wait for analyses, which may take minutes.
constexpr int spareThreads = 4;

} // namespace

MainWindow::MainWindow()
    : m_editor(m_study),
      m_runs(m_study),
      m_opener(m_study, m_editor, m_jobs, this),
      m_exporter(m_jobs, this),
      m_analyst(m_study, m_editor, m_jobs),
      m_files(m_study, m_editor, m_jobs, this, [this] { return view(); }),
      m_jobs(nullptr, QThread::idealThreadCount() + spareThreads),
      m_pages(new QStackedWidget),
      m_result(new ResultView),
      m_studyPanel(new StudyPanel(m_study)),
      m_sectors(new SectorPanel),
      m_feedback(new FeedbackPanel),
      m_methods(new MethodPicker),
      m_recent(new RecentMenu(this))
{
    setWindowIcon(QIcon(u":/icons/triangulum.svg"_s));
    setAcceptDrops(true);
    addPanel("studyDock", tr("Study"), m_studyPanel, Qt::LeftDockWidgetArea);
    addPanel("sectorDock", tr("Sectors, suppliers first"), m_sectors, Qt::RightDockWidgetArea);
    addPanel("feedbackDock", tr("Feedback flows, largest first"), m_feedback, Qt::RightDockWidgetArea);
    resizeDocks(m_panels.mid(1), {700, 300}, Qt::Vertical);
    resizeDocks({m_panels[1]}, {m_sectors->sizeHint().width()}, Qt::Horizontal);
    makeFileMenu();
    makeEditMenu();
    makeSolveMenu();
    makeAnalyseMenu();
    makeViewMenu();
    makeHelpMenu();
    makeToolBar();
    makeStatusBar();

    auto* welcome = new WelcomePage(command("open"), command("example"));
    welcome->setRecentFiles(m_recent->actions());
    m_pages->addWidget(welcome);
    m_pages->addWidget(m_result);
    setCentralWidget(m_pages);

    connect(m_recent, &RecentMenu::refilled, welcome,
            [this, welcome] { welcome->setRecentFiles(m_recent->actions()); });
    connect(m_recent, &RecentMenu::chosen, &m_opener, &Opener::open);
    connect(&m_opener, &Opener::fileOpened, m_recent, &RecentMenu::remember);
    connect(&m_opener, &Opener::studyRequested, &m_files, &StudyFiles::open);
    connect(&m_files, &StudyFiles::fileUsed, m_recent, &RecentMenu::remember);
    connect(&m_files, &StudyFiles::stateChanged, this, &MainWindow::showTitle);
    connect(&m_files, &StudyFiles::viewRestored, this, [this](const StudyView& view) {
        m_studyPanel->restoreView(view);
        m_result->compareView().setRemark(m_studyPanel->ticked(), view.remark);
        m_result->restoreView(view);
        refresh();
    });
    connect(&m_opener, &Opener::tableOpened, this, [this](TableId id) {
        m_studyPanel->setCurrent(m_study.table(id)->orderings.front().id);
        if (m_result->tab() == ResultView::CompareTab)
            m_result->showTab(ResultView::HeatmapTab);
    });
    connect(m_result, &ResultView::sourceRequested, command("review"), &QAction::trigger);
    connect(m_result, &ResultView::orderingChosen, m_studyPanel, &StudyPanel::setCurrent);
    connect(m_result, &ResultView::contentRequested, this, &MainWindow::refresh);
    connect(m_sectors, &SectorPanel::sectorSelected, this, [this](int sector) {
        m_result->heatmap().markSector(sector);
        if (currentTable())
            m_result->compareView().sideBySide().markSector(currentTable()->table.get(), sector);
        enableCommands();
    });
    connect(&m_result->heatmap(), &Heatmap::sectorClicked, m_sectors, &SectorPanel::selectSector);
    connect(m_feedback, &FeedbackPanel::flowChosen, this, [this](int supplier, int user) {
        m_result->showTab(ResultView::HeatmapTab);
        m_result->heatmap().showFlow(supplier, user);
    });
    connect(m_studyPanel, &StudyPanel::ticksChanged, this, &MainWindow::refresh);
    connect(&m_study, &Study::tableChanged, this, &MainWindow::refresh);
    connect(&m_jobs, &Jobs::busyChanged, this, &MainWindow::enableCommands);
    connect(m_studyPanel, &StudyPanel::currentOrderingChanged, this, &MainWindow::refresh);
    connect(&m_runs, &RunQueue::busyChanged, this, &MainWindow::enableCommands);
    connect(&m_study, &Study::orderingChanged, this, [this](OrderingId id) {
        if (m_study.tableOf(id) == currentTable() || m_result->tab() == ResultView::CompareTab)
            refresh();
    });
    connect(&m_study, &Study::runFailed, this, [this](const QString& failure) {
        showError(this, tr("The run ended early. Its best ordering so far is kept."), failure);
    });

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

void MainWindow::addPanel(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    m_panels << dock;
}

void MainWindow::makeStatusBar()
{
    auto* progress = new QProgressBar;
    progress->setMaximumSize(200, fontMetrics().height());
    auto* cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    connect(cancel, &QToolButton::clicked, &m_jobs, &Jobs::stopAll);
    connect(&m_jobs, &Jobs::progressed, progress, &QProgressBar::setValue);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress, cancel}) {
        statusBar()->addPermanentWidget(widget);
        widget->hide();
        connect(&m_jobs, &Jobs::busyChanged, widget, &QWidget::setVisible);
    }
    statusBar()->setMinimumHeight(cancel->sizeHint().height() + 6);

    const auto showText = [this](const QString& text) { statusBar()->showMessage(text); };
    connect(&m_result->heatmap(), &Heatmap::hovered, this, showText);
    connect(&m_result->compareView().sideBySide(), &SideBySide::hovered, this, showText);
    connect(&m_exporter, &Exporter::reported, this, showText);
    connect(&m_files, &StudyFiles::reported, this, showText);
}

const StudyTable* MainWindow::currentTable() const
{
    return m_study.tableOf(m_studyPanel->current());
}

const NamedOrdering* MainWindow::currentOrdering() const
{
    return m_study.ordering(m_studyPanel->current());
}

OrderingId MainWindow::startRun(TableId id)
{
    const bool isFirst = !m_study.table(id)->hasRuns();
    const OrderingId run = m_runs.triangulate(id, m_methods->planFor(m_methods->method()));
    // Whoever ticked the order of the file had no other to choose.
    if (isFirst)
        m_studyPanel->passTick(m_study.table(id)->orderings.front().id, run);
    return run;
}

void MainWindow::triangulate()
{
    attempt([&] {
        m_studyPanel->setCurrent(startRun(currentTable()->id));
        if (m_methods->planFor(m_methods->method()).seeds > 1)
            m_result->showTab(ResultView::RunsTab);
    });
}

void MainWindow::triangulateAll()
{
    const TableId current = currentTable()->id;
    attempt([&] {
        for (const StudyTable& table : m_study.tables()) {
            if (table.hasProof() && table.constraints.empty())
                continue;
            if (const OrderingId run = startRun(table.id); table.id == current)
                m_studyPanel->setCurrent(run);
        }
    });
}

void MainWindow::closeTable()
{
    const auto close = [this, id = currentTable()->id] {
        if (m_study.table(id))
            m_editor.closeTable(id);
    };
    // With its last table the study ends, and nothing would ask about it later.
    if (m_study.tables().size() == 1 && currentTable()->hasWork())
        m_files.confirmLeaving(close);
    else
        close();
}

void MainWindow::runAllMethods()
{
    attempt([&] {
        m_studyPanel->setCurrent(m_runs.startAll(currentTable()->id, m_methods->allPlans()));
        m_result->showTab(ResultView::RunsTab);
    });
}

void MainWindow::refresh()
{
    const StudyTable* table = currentTable();
    m_pages->setCurrentIndex(table ? 1 : 0);
    // A comparison and the measures need the width.
    const bool isComparing = m_result->tab() == ResultView::CompareTab;
    const bool isWide = isComparing || m_result->tab() == ResultView::MeasuresTab;
    for (QDockWidget* panel : m_panels)
        panel->setVisible(table && (!isWide || panel == m_panels.front()));
    m_studyPanel->showTicks(isComparing);
    showTitle();
    if (table) {
        m_result->setContent(*table, *currentOrdering());
        m_sectors->setContent(*table, *currentOrdering());
        m_feedback->setContent(*table, *currentOrdering());
        if (isComparing)
            m_result->compareView().setContent(m_study, m_studyPanel->ticked());
        if (m_result->tab() == ResultView::MeasuresTab)
            m_analyst.findLevels(table->id);
    } else {
        m_result->clear();
        m_sectors->clear();
    }
    enableCommands();
}

StudyView MainWindow::view() const
{
    StudyView view;
    m_studyPanel->saveView(view);
    m_result->saveView(view);
    view.remark = m_result->compareView().remarkOn(m_studyPanel->ticked());
    return view;
}

void MainWindow::showTitle()
{
    QString name = QFileInfo(m_files.path()).fileName();
    if (name.isEmpty() && currentTable())
        name = currentTable()->name();
    // Qt puts its mark of unsaved changes at [*], and takes two of them for the text itself.
    setWindowTitle(name.isEmpty() ? u"Triangulum[*]"_s : name.replace(u"[*]"_s, u"[*][*]"_s) + u"[*] – Triangulum"_s);
    setWindowModified(m_files.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_exporter.isBusy()) {
        event->ignore();
        const auto closeIfDone = [this](bool hasFailed) {
            if (!hasFailed)
                close();
        };
        connect(&m_exporter, &Exporter::finished, this, closeIfDone, Qt::SingleShotConnection);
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
    m_runs.stopAll();
    m_jobs.stopAll();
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
