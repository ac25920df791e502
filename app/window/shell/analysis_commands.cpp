#include "app/window/shell/analysis_commands.h"

#include "app/base/text.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/derived_orders.h"
#include "app/window/widgets/messages.h"

#include <QInputDialog>
#include <QMenu>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace triangulum {

AnalysisCommands::AnalysisCommands(Workspace& workspace, QMainWindow* window) : m_workspace(workspace), m_window(window)
{
    connect(&workspace.analyses, &AnalysisQueue::failed, this,
            [this](const QString& cause) { showError(m_window, tr("The analysis failed."), cause); });
}

void AnalysisCommands::addMenu(Actions& actions)
{
    QMenu* menu = actions.addMenu(tr("&Analyse"));
    for (const Analysis& analysis : offeredAnalyses(Analysis::Subject::OneTable)) {
        const auto start = [this, analysis] {
            m_workspace.analyses.start(analysis, {m_workspace.selection.table()->id});
        };
        actions.add(menu, analysis.id, analysis.command, analysis.shortcut, actions.hasTable, start)
            ->setToolTip(analysis.help);
    }
    actions.add(menu, "loadOrdering", tr("&Load an Ordering…"), u"Ctrl+L"_s, actions.hasTable,
                [this] { loadOrdering(); });
    QMenu* byMeasure = menu->addMenu(tr("&Order By"));
    for (const Measure& measure : allMeasures())
        actions.add(byMeasure, measure.id, measure.name, {}, actions.hasTable, [this, measure] { orderBy(measure); });
}

void AnalysisCommands::addOrdering(TableId table, const QString& name, Ordering order)
{
    m_workspace.selection.setCurrent(m_workspace.editor.addOrdering(table, name, std::move(order)));
}

void AnalysisCommands::orderBy(const Measure& measure)
{
    const TableId id = m_workspace.selection.table()->id;
    const auto add = [this, measure, id, order = m_workspace.selection.ordering()->order](const auto&...) {
        attempt(m_window,
                [&] { addOrdering(id, measure.name, orderByMeasure(*m_workspace.study.table(id), *order, measure)); });
    };
    if (measure.kind == Measure::Kind::Level)
        m_workspace.analyses.start(findAnalysis("levels"), {id}, {}, add);
    else
        add();
}

QInputDialog* AnalysisCommands::loadOrdering()
{
    QInputDialog* dialog =
        makeQuestion(m_window, tr("Load an Ordering"),
                     tr("Type or paste the sectors’ codes or names, suppliers first, one to a line:"));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, id = m_workspace.selection.table()->id](const QString& list) {
                if (!m_workspace.study.table(id))
                    return;
                try {
                    const auto [order, added] = orderFromList(*m_workspace.study.table(id), list);
                    addOrdering(id, added.isEmpty() ? tr("Loaded") : tr("Loaded and completed"), order);
                    if (!added.isEmpty())
                        m_window->statusBar()->showMessage(
                            tr("Not in the list, and put where they fit best: %1.").arg(Text::someOf(added)));
                } catch (const UserError& error) {
                    // The list comes back, so that it can be mended.
                    QInputDialog* again = loadOrdering();
                    again->setTextValue(list);
                    showError(again, tr("The list cannot be loaded."), error.message());
                }
            });
    dialog->open();
    return dialog;
}

} // namespace triangulum
