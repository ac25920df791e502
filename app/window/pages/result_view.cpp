#include "app/window/pages/result_view.h"

#include "app/window/pages/convergence_pane.h"
#include "app/window/pages/headline.h"

#include <QHBoxLayout>
#include <QSplitter>
#include <QTabWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace triangulum {

ResultView::ResultView(Workspace& workspace)
    : m_selection(workspace.selection),
      m_pages(makePages(workspace)),
      m_headline(new Headline),
      m_tabs(new QTabWidget),
      m_convergence(new ConvergencePane),
      m_splitter(new QSplitter(Qt::Vertical))
{
    auto* corner = new QWidget;
    auto* controls = new QHBoxLayout(corner);
    controls->setContentsMargins({});
    for (Page* each : m_pages) {
        m_tabs->addTab(each, each->declaration().title);
        if (each->controls())
            controls->addWidget(each->controls());
    }
    m_tabs->setDocumentMode(true);
    m_tabs->setCornerWidget(corner);
    m_splitter->addWidget(m_tabs);
    m_splitter->addWidget(m_convergence);
    m_splitter->setCollapsible(0, false);
    arrangeForPage();

    connect(m_headline, &Headline::actionRequested, this, &ResultView::actionRequested);
    connect(m_convergence, &ConvergencePane::contentRequested, this, &ResultView::refresh);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        emit pageChanged();
        arrangeForPage();
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_headline);
    layout->addWidget(m_splitter, 1);
}

void ResultView::arrangeForPage()
{
    for (Page* each : m_pages)
        if (each->controls())
            each->controls()->setVisible(each == &currentPage());
    constexpr int whole = 10'000;
    const auto curves = static_cast<int>(whole * currentPage().declaration().curveShare);
    m_splitter->setSizes({whole - curves, curves});
}

void ResultView::refresh()
{
    std::ranges::for_each(m_pages, &Page::followSelection);
    const StudyTable* table = m_selection.table();
    if (!table)
        return;

    m_headline->setContent(*table, *m_selection.ordering(), m_selection.convention());
    if (!currentPage().appliesTo(*table))
        showPage(*m_pages.front());
    for (Page* each : m_pages)
        m_tabs->setTabEnabled(m_tabs->indexOf(each), each->appliesTo(*table));
    currentPage().refresh();

    // On a low screen, a page that gives the curves little room needs that more than a finished curve does.
    constexpr int roomyHeight = 700;
    const double share = currentPage().declaration().curveShare;
    m_convergence->setVisible(table->hasRuns() && share > 0);
    using Room = ConvergencePane::Room;
    const int before = m_convergence->maximumHeight();
    m_convergence->setContent(*table, *m_selection.ordering(),
                              share > 0.5               ? Room::Main
                              : height() >= roomyHeight ? Room::Enough
                                                        : Room::Little);
    if (m_convergence->maximumHeight() > before)
        arrangeForPage();
}

Page& ResultView::currentPage() const
{
    return *m_pages[m_tabs->currentIndex()];
}

void ResultView::showPage(Page& page)
{
    m_tabs->setCurrentWidget(&page);
}

void ResultView::saveView(StudyView& view) const
{
    view.tab = QString::fromLatin1(currentPage().declaration().id);
    for (const Page* each : m_pages)
        each->saveView(view);
    m_convergence->saveView(view);
}

void ResultView::restoreView(const StudyView& view)
{
    const auto named =
        std::ranges::find(m_pages, view.tab.toStdString(), [](const Page* each) { return each->declaration().id; });
    showPage(named == m_pages.end() ? *m_pages.front() : **named);
    for (Page* each : m_pages)
        each->restoreView(view);
    m_convergence->restoreView(view);
}

ExportRequest ResultView::requestFor(Comparison subject) const
{
    ExportRequest request{std::move(subject)};
    for (const Page* each : m_pages)
        each->adapt(request);
    m_convergence->adapt(request);
    return request;
}

} // namespace triangulum
