#include "app/window/shell/solve_commands.h"

#include "app/window/pages/result_view.h"
#include "app/window/pages/runs_page.h"
#include "app/window/shell/method_picker.h"
#include "app/window/shell/weighting_dialog.h"
#include "app/window/widgets/messages.h"

#include <QDialog>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace triangulum {

SolveCommands::SolveCommands(Workspace& workspace, TableLoader& loader, ResultView& view, QWidget* window)
    : m_workspace(workspace), m_loader(loader), m_view(view), m_window(window), m_methods(new MethodPicker(window))
{
    connect(&workspace.study, &Study::runFailed, this, [this](const QString& failure) {
        showError(m_window, tr("The run ended early. Its best ordering so far is kept."), failure);
    });
}

void SolveCommands::addMenu(Actions& actions)
{
    QMenu* menu = actions.addMenu(tr("&Solve"));
    actions.add(menu, "triangulate", tr("&Triangulate"), u"Ctrl+T"_s, actions.hasTable, [this] { triangulate(); });
    actions.add(menu, "triangulateAll", tr("Triangulate &Every Table"), u"Ctrl+Shift+A"_s, actions.hasTable,
                [this] { triangulateAll(); });
    actions.add(menu, "runAll", tr("Run &All Methods"), u"Ctrl+Shift+T"_s, actions.hasTable,
                [this] { runAllMethods(); });
    actions.add(
        menu, "stop", tr("&Stop"), Qt::Key_Escape, [this] { return m_workspace.isBusy(); },
        [this] { m_workspace.stop(); });
    menu->addSeparator();
    actions.add(menu, "weighting", tr("&What to Triangulate…"), {}, actions.hasTable,
                [this, &actions] { chooseWeighting(actions.named("review")); });
    actions.add(menu, "options", tr("&Options…"), {}, {}, [this] { m_methods->editOptions(); });
}

void SolveCommands::triangulate()
{
    const RunPlan plan = m_methods->planFor(m_methods->method());
    m_selection.setCurrent(m_workspace.triangulate(m_selection.table()->id, plan));
    if (plan.seeds > 1)
        m_view.showPage(m_view.page<RunsPage>());
}

void SolveCommands::triangulateAll()
{
    const RunPlan plan = m_methods->planFor(m_methods->method());
    for (const StudyTable& table : m_workspace.study.tables()) {
        if (table.hasProof() && table.constraints.empty())
            continue;
        if (const OrderingId run = m_workspace.triangulate(table.id, plan); &table == m_selection.table())
            m_selection.setCurrent(run);
    }
}

void SolveCommands::runAllMethods()
{
    m_selection.setCurrent(m_workspace.runs.startAll(m_selection.table()->id, m_methods->allPlans()));
    m_view.showPage(m_view.page<RunsPage>());
}

void SolveCommands::chooseWeighting(QAction* review)
{
    const StudyTable& table = *m_selection.table();
    const TableLoader::Request now{table.table, table.recipe, table.weighting};
    auto* dialog = new WeightingDialog(*now.table, now.weighting, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &WeightingDialog::outputRequested, review, &QAction::trigger);
    connect(dialog, &QDialog::accepted, this, [this, dialog, now, id = table.id] {
        if (dialog->weighting() != now.weighting)
            m_loader.add({{now.table, now.recipe, dialog->weighting()}}, id);
    });
    dialog->open();
}

} // namespace triangulum
