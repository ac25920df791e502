#pragma once

#include "app/window/opening/opener.h"
#include "app/window/shell/actions.h"

#include <QObject>
#include <QWidget>

namespace triangulum {

class MethodPicker;
class SectorPanel;

/// The Prepare menu: new tables from old ones, and new names.
class PrepareCommands : public QObject
{
    Q_OBJECT

public:
    PrepareCommands(Workspace& workspace, Opener& opener, TableLoader& loader, SectorPanel& sectors,
                    MethodPicker& methods, QWidget* window);

    /// The study's list gets those on tables in its context menu.
    void addMenu(Actions& actions, QWidget& studyList);

private:
    void prepare();
    /// `others` are all the rectangles that came with them.
    void makeSymmetric(std::vector<TableSource> chosen, const std::vector<TableSource>& others);
    void convertUseTable();
    void ask(const std::vector<TableSource>& subjects, const std::vector<Weighting>& weightings,
             const std::vector<int>& ticked);

    void useCommonSectors();
    void groupSideBySide(const std::vector<TableId>& tables);
    /// Makes the tables, triangulates them, and ticks their results.
    void compareAfter(const std::vector<TableId>& tables, const std::vector<Step>& steps);
    Jobs::OnFailure reporter() const;

    void askName(const QString& title, const QString& name, const std::function<void(TableId, const QString&)>& rename);

    Workspace& m_workspace;
    Selection& m_selection = m_workspace.selection;
    Opener& m_opener;
    TableLoader& m_loader;
    SectorPanel& m_sectors;
    MethodPicker& m_methods;
    QWidget* m_window;
    std::vector<TableSource> m_supplies; ///< Those of the files opened so far, as a use table may come in another.
};

} // namespace triangulum
