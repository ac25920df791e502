#pragma once

#include "app/study/workspace.h"
#include "app/window/shell/actions.h"

#include <QMainWindow>
#include <QMenu>
#include <QObject>
#include <QWidget>

namespace triangulum {

class ExportCommands;
class SectorPanel;

/// The Edit menu: undo, and the changes to orderings and constraints.
class EditCommands : public QObject
{
    Q_OBJECT

public:
    EditCommands(Workspace& workspace, SectorPanel& sectors, QMainWindow* window);

    /// The study's list gets those on orderings as its context menu.
    void addMenu(Actions& actions, ExportCommands& exports, QWidget& studyList);

private:
    void addSectorActions(Actions& actions, QMenu* menu);
    void moveSector(int sector, int rank);
    void renameOrdering();
    void addConstraint(TableId id, const Constraint& constraint);
    void requireBefore();

    Workspace& m_workspace;
    Selection& m_selection = m_workspace.selection;
    SectorPanel& m_sectors;
    QMainWindow* m_window;
};

} // namespace triangulum
