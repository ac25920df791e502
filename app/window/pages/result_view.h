#pragma once

#include "app/window/pages/page.h"

#include <QWidget>

#include <vector>

class QSplitter;
class QTabWidget;

namespace triangulum {

class ConvergencePane;
class Headline;

/// The middle of the window: the headline, the pages and the convergence plot.
class ResultView : public QWidget
{
    Q_OBJECT

public:
    explicit ResultView(Workspace& workspace);

    void refresh();

    const std::vector<Page*>& pages() const { return m_pages; }
    Page& currentPage() const;
    void showPage(Page& page);

    template <typename Kind>
    Kind& page() const
    {
        return *findChild<Kind*>();
    }

    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

    /// With the colour scale, zoom and clock that are on the screen.
    ExportRequest requestFor(Comparison subject) const;

signals:
    /// The user wants to see or change how the table was read.
    void actionRequested(const QString& name);
    void pageChanged();

private:
    void arrangeForPage();

    const Selection& m_selection;
    std::vector<Page*> m_pages;
    Headline* m_headline;
    QTabWidget* m_tabs;
    ConvergencePane* m_convergence;
    QSplitter* m_splitter;
};

} // namespace triangulum
