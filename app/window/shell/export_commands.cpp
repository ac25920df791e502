#include "app/window/shell/export_commands.h"

#include "app/study/analyses/registry.h"
#include "app/window/pages/result_view.h"

#include <QApplication>
#include <QHash>

#include <algorithm>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {

ExportCommands::ExportCommands(Workspace& workspace, const ResultView& view, QWidget* window)
    : m_workspace(workspace), m_view(view), m_exporter(workspace.jobs, window)
{
}

void ExportCommands::addMenu(Actions& actions, QMenu* parent)
{
    QMenu* menu = parent->addMenu(tr("&Export"));
    menu->menuAction()->setObjectName("export");
    actions.enableWhile(menu->menuAction(), actions.hasTable);
    const QHash<QByteArray, QString> shortcuts{
        {"table", u"Ctrl+E"_s}, {"heatmap", u"Ctrl+Shift+E"_s}, {"report", u"Ctrl+P"_s}};

    menu->addSection(tr("Tables"));
    bool wasFigure = false;
    for (const Export& kind : allExports()) {
        if (std::exchange(wasFigure, kind.draw != nullptr) != (kind.draw != nullptr))
            menu->addSection(wasFigure ? tr("Figures") : QString());
        actions.add(
            menu, QByteArray("export-").append(kind.id).constData(), kind.name + u'…', shortcuts.value(kind.id),
            [this, kind] { return applies(kind); }, [this, kind] { start(kind); });
    }
}

bool ExportCommands::applies(const Export& kind) const
{
    if (kind.needs == Export::Needs::Comparison)
        return m_workspace.selection.ticked().size() > 1;
    const StudyTable* table = m_workspace.selection.table();
    return table && (kind.needs != Export::Needs::Runs || table->hasRuns());
}

ExportRequest ExportCommands::requestFor(const Export& kind) const
{
    const Selection& selection = m_workspace.selection;
    return m_view.requestFor(
        Comparison(m_workspace.study,
                   kind.needs == Export::Needs::Comparison ? selection.ticked() : std::vector{selection.current()},
                   selection.convention()));
}

void ExportCommands::start(const Export& kind)
{
    const StudyTable& table = *m_workspace.selection.table();
    if (kind.analysis && kind.needs == Export::Needs::Comparison && findAnalysis(kind.analysis).testsMoves) {
        const Analysis analysis = findAnalysis(kind.analysis);
        std::vector<TableId> untested = m_workspace.selection.tickedTables();
        std::erase_if(untested, [&](TableId id) { return !analysis.summary(*m_workspace.study.table(id)).isEmpty(); });
        m_workspace.analyses.startForEach(analysis, untested, {}, [this, kind] {
            if (applies(kind))
                m_exporter.start(kind, requestFor(kind));
        });
        return;
    }
    // An export of compared orderings shows those that are ticked, whichever analysis made them.
    if (kind.needs == Export::Needs::Comparison)
        m_exporter.start(kind, requestFor(kind));
    else
        startAfter(kind.missingAnalyses(table), kind, m_workspace.selection.current());
}

void ExportCommands::startAfter(std::vector<Analysis> analyses, const Export& kind, OrderingId id)
{
    if (analyses.empty()) {
        m_exporter.start(kind,
                         m_view.requestFor(Comparison(m_workspace.study, {id}, m_workspace.selection.convention())));
        return;
    }
    const Analysis analysis = analyses.back();
    analyses.pop_back();
    m_workspace.analyses.start(analysis, {m_workspace.study.tableOf(id)->id}, {}, [=, this](const auto&...) {
        if (m_workspace.study.ordering(id) && !analysis.summary(*m_workspace.study.tableOf(id)).isEmpty())
            startAfter(analyses, kind, id);
    });
}

void ExportCommands::copy()
{
    const auto focused = std::ranges::find_if(
        m_panelCopies, [](const auto& entry) { return entry.first->isAncestorOf(QApplication::focusWidget()); });
    if (const char* id = focused == m_panelCopies.end() ? m_view.currentPage().copy() : focused->second)
        m_exporter.copy(findExport(id), requestFor(findExport(id)));
}

} // namespace triangulum
