#pragma once

#include "app/window/opening/opener.h"
#include "app/window/shell/actions.h"
#include "app/window/shell/study_files.h"

#include <QObject>
#include <QWidget>

namespace triangulum {

class ExportCommands;
class RecentMenu;

/// The File menu.
class FileCommands : public QObject
{
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, Opener& opener, StudyFiles& files, QWidget* window);

    void addMenu(Actions& actions, ExportCommands& exports);
    RecentMenu& recentFiles() { return *m_recent; }

private:
    void closeTable();

    Workspace& m_workspace;
    Opener& m_opener;
    StudyFiles& m_files;
    QWidget* m_window;
    RecentMenu* m_recent;
};

} // namespace triangulum
