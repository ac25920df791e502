// The main window's commands that export and copy.

#include "app/window/compare_view.h"
#include "app/window/feedback_panel.h"
#include "app/window/main_window.h"
#include "app/window/numbers_view.h"
#include "app/window/result_view.h"
#include "app/window/sector_panel.h"
#include "app/window/study_panel.h"

#include <QApplication>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace triangulum {

void MainWindow::makeExportMenu(QMenu* parent)
{
    m_exportMenu = parent->addMenu(tr("&Export"));
    m_commands.emplace_back(m_exportMenu->menuAction(), Needs::Table);
    const QHash<QByteArray, QString> shortcuts{
        {"table", u"Ctrl+E"_s}, {"heatmap", u"Ctrl+Shift+E"_s}, {"report", u"Ctrl+P"_s}};
    m_exportMenu->addSection(tr("Tables"));
    bool wasFigure = false;
    for (const Export& kind : allExports()) {
        if (std::exchange(wasFigure, kind.draw != nullptr) != (kind.draw != nullptr))
            m_exportMenu->addSection(wasFigure ? tr("Figures") : QString());
        const Needs needs = kind.needs == Export::Needs::Runs         ? Needs::Runs
                            : kind.needs == Export::Needs::Comparison ? Needs::Comparison
                                                                      : Needs::Table;
        addCommand(m_exportMenu, QByteArray("export-").append(kind.id).constData(), kind.name + u'…',
                   shortcuts.value(kind.id), needs, [this, kind] { startExport(kind); });
    }
}

ExportRequest MainWindow::requestFor(const Export& kind) const
{
    return m_result->requestFor(kind.needs == Export::Needs::Comparison
                                    ? *CompareView::comparisonOf(m_study, m_studyPanel->ticked())
                                    : Comparison({{*currentTable(), *currentOrdering()}}));
}

void MainWindow::startExport(const Export& kind)
{
    if (kind.needs != Export::Needs::Ranges || currentTable()->ranges) {
        m_exporter.start(kind, requestFor(kind));
        return;
    }
    m_analyst.findRankRanges(currentTable()->id, [this, kind, id = currentOrdering()->id] {
        if (m_study.ordering(id))
            m_exporter.start(kind, m_result->requestFor(Comparison({{*m_study.tableOf(id), *m_study.ordering(id)}})));
    });
}

void MainWindow::copy()
{
    const char* id = "heatmap";
    if (m_feedback->hasFocus()) {
        id = "feedback";
    } else if (m_sectors->isAncestorOf(QApplication::focusWidget())) {
        id = "ordering";
    } else if (const NumbersView* numbers = m_result->numbersView()) {
        numbers->copy();
        return;
    } else if (m_result->tab() == ResultView::RunsTab) {
        id = "runs";
    } else if (m_result->tab() == ResultView::CompareTab) {
        if (m_studyPanel->ticked().size() < 2)
            return;
        id = std::array{"slope-chart", "side-by-side", "correlations", "series"}[m_result->compareView().mode()];
    }
    m_exporter.copy(findExport(id), requestFor(findExport(id)));
}

} // namespace triangulum
