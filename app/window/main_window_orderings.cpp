// The main window's commands that make and question orderings.

#include "app/study/derived_orders.h"
#include "app/study/measure.h"
#include "app/table/text.h"
#include "app/table/user_error.h"
#include "app/window/compare_view.h"
#include "app/window/main_window.h"
#include "app/window/messages.h"
#include "app/window/result_view.h"
#include "app/window/sector_panel.h"
#include "app/window/study_panel.h"

#include <QInputDialog>
#include <QMenuBar>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QInputDialog* makeQuestion(QWidget* parent, const QString& title, const QString& label)
{
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(plainToolTip(label));
    return dialog;
}

} // namespace

void MainWindow::makeEditMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_editor.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_editor.history().createRedoAction(this, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();
    addCommand(menu, "copy", tr("C&opy"), QKeySequence::Copy, Needs::Table, [this] { copy(); });
    menu->addSeparator();

    m_studyPanel->addActions(
        {addCommand(menu, "rename", tr("Re&name Ordering…"), Qt::Key_F2, Needs::LaterOrdering,
                    [this] { renameOrdering(); }),
         addCommand(menu, "removeOrdering", tr("Re&move Ordering"), QKeySequence::Delete, Needs::LaterOrdering,
                    [this] { m_editor.removeOrdering(currentOrdering()->id); }),
         command("closeTable"), command("review")});
    menu->addSeparator();

    const auto shift = [this](int step) {
        return [this, step] {
            moveSector(m_sectors->selectedSector(),
                       ranksOf(*currentOrdering()->order)[m_sectors->selectedSector()] + step);
        };
    };
    const auto pin = [this](Constraint::Kind kind) {
        return [this, kind] { addConstraint(currentTable()->id, {kind, m_sectors->selectedSector()}); };
    };
    m_sectors->addMenuActions(
        {addCommand(menu, "moveUp", tr("Move Sector U&p"), u"Alt+Up"_s, Needs::Sector, shift(-1)),
         addCommand(menu, "moveDown", tr("Move Sector &Down"), u"Alt+Down"_s, Needs::Sector, shift(1)),
         menu->addSeparator(),
         addCommand(menu, "pinFirst", tr("Pin Sector &First"), {}, Needs::Sector, pin(Constraint::Kind::First)),
         addCommand(menu, "pinLast", tr("Pin Sector &Last"), {}, Needs::Sector, pin(Constraint::Kind::Last)),
         addCommand(menu, "requireBefore", tr("Require Sector &Before…"), {}, Needs::Sector,
                    [this] { requireBefore(); }),
         addCommand(menu, "clearConstraints", tr("&Clear Constraints"), {}, Needs::ConstrainedTable,
                    [this] { m_editor.setConstraints(currentTable()->id, {}); })});
    connect(m_sectors, &SectorPanel::moveRequested, this, &MainWindow::moveSector, Qt::QueuedConnection);
}

void MainWindow::makeAnalyseMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Analyse"));
    addCommand(menu, "ranges", tr("Find &Rank Ranges"), u"Ctrl+R"_s, Needs::Table,
               [this] { m_analyst.findRankRanges(currentTable()->id); });
    m_sectors->setRangesAction(command("ranges"));
    addCommand(menu, "loadOrdering", tr("&Load an Ordering…"), u"Ctrl+L"_s, Needs::Table, [this] { loadOrdering(); });

    QMenu* byMeasure = menu->addMenu(tr("&Order By"));
    for (const Measure& measure : allMeasures())
        addCommand(byMeasure, measure.id, measure.name, {}, Needs::Table, [this, measure] { orderBy(measure); });

    CompareView& compare = m_result->compareView();
    connect(&compare, &CompareView::alignRequested, this, [this] { m_analyst.align(tickedTables()); });
    connect(&compare, &CompareView::borrowRequested, this,
            [this] { attempt([&] { m_analyst.applyOrdering(m_studyPanel->ticked().front(), tickedTables()); }); });
    connect(&compare, &CompareView::triangulationRequested, this, &MainWindow::triangulateAll);
    connect(&compare, &CompareView::untickRequested, this,
            [this] { m_studyPanel->setTicked(std::vector<OrderingId>()); });
    connect(&m_analyst, &Analyst::compared, this, &MainWindow::compareWithRemark);
    connect(&m_analyst, &Analyst::failed, this,
            [this](const QString& cause) { showError(this, tr("The analysis failed."), cause); });
}

void MainWindow::attempt(const std::function<void()>& act)
{
    try {
        act();
    } catch (const UserError& error) {
        showError(this, tr("That cannot be done."), error.message());
    }
}

void MainWindow::moveSector(int sector, int rank)
{
    m_studyPanel->setCurrent(m_editor.moveSector(currentOrdering()->id, sector, rank));
}

void MainWindow::orderBy(const Measure& measure)
{
    const auto add = [this, measure, id = currentTable()->id, order = currentOrdering()->order] {
        attempt([&] {
            m_studyPanel->setCurrent(
                m_editor.addOrdering(id, measure.name, orderByMeasure(*m_study.table(id), *order, measure)));
        });
    };
    if (measure.kind == Measure::Kind::Level)
        m_analyst.findLevels(currentTable()->id, add);
    else
        add();
}

void MainWindow::renameOrdering()
{
    QInputDialog* dialog = makeQuestion(this, tr("Rename Ordering"), tr("Name"));
    dialog->setTextValue(currentOrdering()->name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, id = currentOrdering()->id](const QString& name) {
        if (m_study.ordering(id))
            m_editor.rename(id, name.simplified());
    });
    dialog->open();
}

void MainWindow::addConstraint(TableId id, const Constraint& constraint)
{
    if (const StudyTable* table = m_study.table(id))
        attempt([&] {
            m_editor.setConstraints(id, withConstraint(table->constraints, constraint, *table->table));
            statusBar()->showMessage(tr("Press Triangulate to solve under the constraints."));
        });
}

void MainWindow::requireBefore()
{
    const std::vector<Sector>& sectors = currentTable()->table->sectors;
    const int sector = m_sectors->selectedSector();
    Ordering others = *currentOrdering()->order;
    std::erase(others, sector);
    QStringList labels;
    for (const int other : others)
        labels << tr("%1. %2").arg(labels.size() + 1).arg(sectors[other].label());

    QInputDialog* dialog =
        makeQuestion(this, tr("Require an Order"), tr("%1 must come before:").arg(sectors[sector].label()));
    dialog->setComboBoxItems(labels);
    connect(dialog, &QInputDialog::textValueSelected, this, [=, this, id = currentTable()->id](const QString& label) {
        if (labels.contains(label))
            addConstraint(id, {Constraint::Kind::Before, sector, others[labels.indexOf(label)]});
    });
    dialog->open();
}

QInputDialog* MainWindow::loadOrdering()
{
    QInputDialog* dialog = makeQuestion(
        this, tr("Load an Ordering"), tr("Type or paste the sectors’ codes or names, suppliers first, one to a line:"));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, id = currentTable()->id](const QString& list) {
        if (!m_study.table(id))
            return;
        try {
            const auto [order, added] = orderFromList(*m_study.table(id), list);
            m_studyPanel->setCurrent(
                m_editor.addOrdering(id, added.isEmpty() ? tr("Loaded") : tr("Loaded and completed"), order));
            if (!added.isEmpty())
                statusBar()->showMessage(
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

std::vector<TableId> MainWindow::tickedTables() const
{
    std::vector<TableId> tables;
    for (const OrderingId id : m_studyPanel->ticked())
        tables.push_back(m_study.tableOf(id)->id);
    tables.erase(std::unique(tables.begin(), tables.end()), tables.end());
    return tables;
}

void MainWindow::compareWithRemark(const std::vector<OrderingId>& ids, const QString& remark)
{
    m_result->compareView().setRemark(ids, remark);
    m_studyPanel->setTicked(ids);
}

} // namespace triangulum
