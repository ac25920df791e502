#include "app/window/shell/prepare_commands.h"

#include "app/prepare/group_suggestions.h"
#include "app/prepare/partners.h"
#include "app/prepare/preparation.h"
#include "app/window/panels/sector_panel.h"
#include "app/window/preparing/grouping_dialog.h"
#include "app/window/preparing/prepare_dialog.h"
#include "app/window/shell/method_picker.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/open_dialog.h"

#include <QInputDialog>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace triangulum {

PrepareCommands::PrepareCommands(Workspace& workspace, Opener& opener, TableLoader& loader, SectorPanel& sectors,
                                 MethodPicker& methods, QWidget* window)
    : m_workspace(workspace),
      m_opener(opener),
      m_loader(loader),
      m_sectors(sectors),
      m_methods(methods),
      m_window(window)
{
    connect(&opener, &Opener::rectanglesChosen, this, &PrepareCommands::makeSymmetric);
}

void PrepareCommands::addMenu(Actions& actions, QWidget& studyList)
{
    const auto isUseTable = [this] {
        return m_selection.table() && m_selection.table()->table->provenance.kind == TableKind::Use;
    };
    const auto hasSeveralTables = [this] { return m_workspace.study.tables().size() > 1; };
    const auto hasSector = [this] { return m_selection.table() && m_sectors.selectedSector() >= 0; };

    QMenu* menu = actions.addMenu(tr("&Prepare"));
    QAction* prepareAction =
        actions.add(menu, "prepare", tr("&Prepare Tables…"), u"Ctrl+G"_s, actions.hasTable, [this] { prepare(); });
    actions.add(menu, "makeSymmetric", tr("Make the Use Table &Symmetric…"), {}, isUseTable,
                [this] { convertUseTable(); });
    actions.add(menu, "commonSectors", tr("Use &Common Sectors"), {}, hasSeveralTables, [this] { useCommonSectors(); });
    actions.add(menu, "exampleSupplyUse", tr("Try the E&xample’s Supply and Use Tables"), {}, {},
                [this] { m_opener.openExampleRectangles(); });
    menu->addSeparator();
    QAction* renameTable = actions.add(menu, "renameTable", tr("Rename &Table…"), {}, actions.hasTable, [this] {
        askName(tr("Rename Table"), m_selection.table()->table->name,
                [this](TableId id, const QString& name) { m_workspace.editor.renameTable(id, name); });
    });
    QAction* renameSector = actions.add(menu, "renameSector", tr("&Rename Sector…"), {}, hasSector, [this] {
        const int sector = m_sectors.selectedSector();
        askName(tr("Rename Sector"), m_selection.table()->table->sectors[sector].name,
                [this, sector](TableId id, const QString& name) { m_workspace.editor.renameSector(id, sector, name); });
    });
    studyList.addActions({renameTable, prepareAction});
    m_sectors.addMenuActions({renameSector});
}

Jobs::OnFailure PrepareCommands::reporter() const
{
    return [this](const QString& fault) { showError(m_window, tr("The table could not be prepared."), fault); };
}

void PrepareCommands::prepare()
{
    std::vector<TableSource> subjects;
    std::vector<Weighting> weightings;
    for (const StudyTable& table : m_workspace.study.tables()) {
        subjects.push_back(table.source());
        weightings.push_back(table.weighting);
    }
    ask(subjects, weightings, {static_cast<int>(m_selection.table() - m_workspace.study.tables().data())});
}

void PrepareCommands::makeSymmetric(std::vector<TableSource> chosen, const std::vector<TableSource>& others)
{
    std::erase_if(m_supplies, [&](const TableSource& old) { return old.recipe.path == chosen.front().recipe.path; });
    std::ranges::copy_if(others, std::back_inserter(m_supplies), isSupply);

    std::erase_if(chosen, isSupply);
    if (const auto use = std::ranges::find_if_not(others, isSupply); chosen.empty() && use != others.end())
        chosen = {*use};
    if (chosen.empty())
        askWhatToOpen(m_window, tr("Open the Use Table That Goes with It"), false,
                      [this](const QString& file) { m_opener.open(file); });
    else
        ask(chosen, std::vector<Weighting>(chosen.size()), identityOrdering(static_cast<int>(chosen.size())));
}

void PrepareCommands::convertUseTable()
{
    const auto work = [this, square = m_selection.table()->source()](const JobControl& control) {
        return [this, found = rectanglesBehind(square, control)] { makeSymmetric({found.front()}, found); };
    };
    m_workspace.jobs.start(work, reporter());
}

void PrepareCommands::ask(const std::vector<TableSource>& subjects, const std::vector<Weighting>& weightings,
                          const std::vector<int>& ticked)
{
    std::vector<TableSource> partners;
    std::ranges::transform(m_workspace.study.tables(), std::back_inserter(partners), &StudyTable::source);
    partners.insert(partners.end(), m_supplies.begin(), m_supplies.end());

    auto* dialog = new PrepareDialog(subjects, ticked, std::move(partners), m_window);
    connect(dialog, &QDialog::accepted, this, [this, dialog, weightings] {
        // They enter the study in the order of the tables that they were made from.
        std::map<int, TableLoader::Request> requests;
        for (const int row : dialog->ticked()) {
            const TableSource& made = dialog->results()[requests.size()];
            requests[row] = {made.table, made.recipe, weightings[row]};
        }
        std::vector<TableLoader::Request> ordered;
        std::ranges::transform(requests, std::back_inserter(ordered), [](const auto& entry) { return entry.second; });
        m_loader.addPrepared(ordered);
    });
    dialog->open();
}

void PrepareCommands::useCommonSectors()
{
    const std::vector<TableId> tables = m_selection.unlikeTables();
    if (tables.empty())
        throw UserError(tr("The tables that are ticked for comparing have the same sectors already."));
    if (const std::optional<std::vector<Step>> steps = stepsToCommonSectors(m_workspace.tablesOf(tables)))
        compareAfter(tables, *steps);
    else
        groupSideBySide(tables);
}

void PrepareCommands::groupSideBySide(const std::vector<TableId>& tables)
{
    // The years of one country share a list.
    std::vector<std::vector<Sector>> sectors;
    std::vector<GroupingDialog::List> lists;
    std::vector<std::size_t> listOf;
    for (const TablePtr& table : m_workspace.tablesOf(tables)) {
        const std::vector<Sector> own = sectorsToGroup(*table);
        listOf.push_back(std::ranges::find(sectors, own) - sectors.begin());
        if (listOf.back() == sectors.size()) {
            sectors.push_back(own);
            lists.push_back({table->name, own});
        }
    }
    const std::vector<QStringList> suggestions = suggestGroups(sectors);
    for (std::size_t i = 0; i < lists.size(); ++i)
        lists[i].groupNames = suggestions[i];

    auto* dialog = new GroupingDialog(std::move(lists), m_window);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        std::vector<Step> steps(tables.size());
        std::ranges::transform(listOf, steps.begin(), [&](std::size_t list) {
            return stepWithLines("common-sectors", concordanceOfNames(sectors[list], dialog->lists()[list].groupNames));
        });
        if (std::ranges::all_of(tables, [this](TableId id) { return m_workspace.study.table(id) != nullptr; }))
            compareAfter(tables, steps);
    });
    dialog->open();
}

void PrepareCommands::compareAfter(const std::vector<TableId>& tables, const std::vector<Step>& steps)
{
    std::vector<std::vector<Step>> stepsOfEach(steps.size());
    std::ranges::transform(steps, stepsOfEach.begin(), [](const Step& step) { return std::vector{step}; });
    const auto work = [this, make = m_workspace.preparation(tables, stepsOfEach)](const JobControl& control) {
        return [this, made = make(control)] {
            std::vector<OrderingId> runs;
            for (const TableId id : m_workspace.editor.addTables(tr("Use Common Sectors"), made))
                runs.push_back(m_workspace.triangulate(id, m_methods.planFor(m_methods.method())));
            m_selection.setCurrent(runs.back());
            m_selection.setTicked(runs);
        };
    };
    m_workspace.jobs.start(work, reporter());
}

void PrepareCommands::askName(const QString& title, const QString& name,
                              const std::function<void(TableId, const QString&)>& rename)
{
    QInputDialog* dialog = makeQuestion(m_window, title, tr("Name"));
    dialog->setTextValue(name);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, rename, id = m_selection.table()->id](const QString& text) {
                if (m_workspace.study.table(id))
                    rename(id, text.simplified());
            });
    dialog->open();
}

} // namespace triangulum
