#include "app/window/shell/edit_commands.h"

#include "app/window/panels/sector_panel.h"
#include "app/window/shell/export_commands.h"
#include "app/window/widgets/messages.h"

#include <QAction>
#include <QInputDialog>
#include <QKeySequence>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString constraintHint()
{
    return EditCommands::tr("Press Triangulate to solve under the constraints.");
}

} // namespace

EditCommands::EditCommands(Workspace& workspace, SectorPanel& sectors, QMainWindow* window)
    : m_workspace(workspace), m_sectors(sectors), m_window(window)
{
    connect(&sectors, &SectorPanel::moveRequested, this, &EditCommands::moveSector, Qt::QueuedConnection);

    // The hint is out of date once a run is added, the table goes, or its constraints change again.
    const auto withdrawHint = [this] {
        if (m_window->statusBar()->currentMessage() == constraintHint())
            m_window->statusBar()->clearMessage();
    };
    connect(&workspace.study, &Study::restructured, this, withdrawHint);
    connect(&workspace.study, &Study::tableChanged, this, withdrawHint);
}

void EditCommands::addMenu(Actions& actions, ExportCommands& exports, QWidget& studyList)
{
    QMenu* menu = actions.addMenu(tr("&Edit"));
    QAction* undo = m_workspace.editor.history().createUndoAction(m_window, tr("&Undo"));
    QAction* redo = m_workspace.editor.history().createRedoAction(m_window, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();
    actions.add(menu, "copy", tr("C&opy"), QKeySequence::Copy, actions.hasTable, [&exports] { exports.copy(); });
    menu->addSeparator();

    const auto isLaterOrdering = [this] {
        return m_selection.table() && m_selection.ordering() != m_selection.table()->orderings.data();
    };
    studyList.addActions(
        {actions.add(menu, "rename", tr("Re&name Ordering…"), Qt::Key_F2, isLaterOrdering,
                     [this] { renameOrdering(); }),
         actions.add(menu, "removeOrdering", tr("Re&move Ordering"), QKeySequence::Delete, isLaterOrdering,
                     [this] { m_workspace.editor.removeOrdering(m_selection.current()); }),
         actions.named("closeTable"), actions.named("review")});
    menu->addSeparator();
    addSectorActions(actions, menu);
}

void EditCommands::addSectorActions(Actions& actions, QMenu* menu)
{
    const auto hasSector = [this] { return m_selection.table() && m_sectors.selectedSector() >= 0; };
    const auto isConstrained = [this] { return m_selection.table() && !m_selection.table()->constraints.empty(); };
    const auto shift = [this](int step) {
        return [this, step] {
            const int sector = m_sectors.selectedSector();
            moveSector(sector, ranksOf(*m_selection.ordering()->order)[sector] +
                                   (m_selection.convention().isReversed() ? -step : step));
        };
    };
    const auto pin = [this](Constraint::Kind kind) {
        return [this, kind] { addConstraint(m_selection.table()->id, {kind, m_sectors.selectedSector()}); };
    };
    m_sectors.addMenuActions(
        {actions.add(menu, "moveUp", tr("Move Sector U&p"), u"Alt+Up"_s, hasSector, shift(-1)),
         actions.add(menu, "moveDown", tr("Move Sector &Down"), u"Alt+Down"_s, hasSector, shift(1)),
         menu->addSeparator(),
         actions.add(menu, "pinFirst", tr("Pin Sector &First"), {}, hasSector, pin(Constraint::Kind::First)),
         actions.add(menu, "pinLast", tr("Pin Sector &Last"), {}, hasSector, pin(Constraint::Kind::Last)),
         actions.add(menu, "requireBefore", tr("Require Sector &Before…"), {}, hasSector, [this] { requireBefore(); }),
         actions.add(menu, "clearConstraints", tr("&Clear Constraints"), {}, isConstrained,
                     [this] { m_workspace.editor.setConstraints(m_selection.table()->id, {}); })});
}

void EditCommands::moveSector(int sector, int rank)
{
    m_selection.setCurrent(m_workspace.editor.moveSector(m_selection.current(), sector, rank));
}

void EditCommands::renameOrdering()
{
    QInputDialog* dialog = makeQuestion(m_window, tr("Rename Ordering"), tr("Name"));
    dialog->setTextValue(m_selection.ordering()->name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, id = m_selection.current()](const QString& name) {
        if (m_workspace.study.ordering(id))
            m_workspace.editor.rename(id, name.simplified());
    });
    dialog->open();
}

void EditCommands::addConstraint(TableId id, const Constraint& constraint)
{
    if (const StudyTable* table = m_workspace.study.table(id)) {
        m_workspace.editor.setConstraints(
            id, withConstraint(table->constraints, m_selection.convention().turned(Constraints{constraint}).front(),
                               *table->table));
        m_window->statusBar()->showMessage(constraintHint());
    }
}

void EditCommands::requireBefore()
{
    const std::vector<Sector>& sectors = m_selection.table()->table->sectors;
    const int sector = m_sectors.selectedSector();
    Ordering others = m_selection.convention().turned(*m_selection.ordering()->order);
    std::erase(others, sector);
    QStringList labels;
    for (const int other : others)
        labels << tr("%1. %2").arg(labels.size() + 1).arg(sectors[other].label());

    QInputDialog* dialog =
        makeQuestion(m_window, tr("Require an Order"), tr("%1 must come before:").arg(sectors[sector].label()));
    dialog->setComboBoxItems(labels);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [=, this, id = m_selection.table()->id](const QString& label) {
                if (labels.contains(label))
                    attempt(m_window, [&] {
                        addConstraint(id, {Constraint::Kind::Before, sector, others[labels.indexOf(label)]});
                    });
            });
    dialog->open();
}

} // namespace triangulum
