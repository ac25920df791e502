#include "app/window/shell/file_commands.h"

#include "app/window/shell/export_commands.h"
#include "app/window/shell/recent_menu.h"

#include <QKeySequence>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace triangulum {

FileCommands::FileCommands(Workspace& workspace, Opener& opener, StudyFiles& files, QWidget* window)
    : m_workspace(workspace), m_opener(opener), m_files(files), m_window(window), m_recent(new RecentMenu(window))
{
    connect(m_recent, &RecentMenu::chosen, &opener, &Opener::open);
    connect(&opener, &Opener::fileOpened, m_recent, &RecentMenu::remember);
    connect(&opener, &Opener::studyRequested, &files, &StudyFiles::open);
    connect(&files, &StudyFiles::fileUsed, m_recent, &RecentMenu::remember);
}

void FileCommands::addMenu(Actions& actions, ExportCommands& exports)
{
    QMenu* menu = actions.addMenu(tr("&File"));
    actions.add(menu, "new", tr("&New Study"), QKeySequence::New, {}, [this] { m_files.startNew(); });
    actions.add(menu, "open", tr("&Open…"), QKeySequence::Open, {}, [this] { m_opener.chooseFiles(); });
    menu->addMenu(m_recent);
    actions.add(menu, "paste", tr("&Paste Cells"), QKeySequence::Paste, {}, [this] { m_opener.paste(); });
    actions.add(menu, "example", tr("Open the E&xample"), {}, {}, [this] { m_opener.openExample(); });
    actions.add(menu, "review", tr("&How This Table Was Read…"), u"Ctrl+I"_s, actions.hasTable,
                [this] { m_opener.review(m_workspace.selection.table()->id); });
    menu->addSeparator();
    actions.add(menu, "save", tr("&Save Study"), QKeySequence::Save, actions.hasTable, [this] { m_files.save(); });
    actions.add(menu, "saveAs", tr("Save Study &As…"), u"Ctrl+Shift+S"_s, actions.hasTable,
                [this] { m_files.saveAs(); });
    exports.addMenu(actions, menu);
    menu->addSeparator();
    actions.add(menu, "closeTable", tr("&Close Table"), u"Ctrl+W"_s, actions.hasTable, [this] { closeTable(); });
    actions.add(menu, "quit", tr("&Quit"), u"Ctrl+Q"_s, {}, [this] { m_window->close(); });
}

void FileCommands::closeTable()
{
    const StudyTable& table = *m_workspace.selection.table();
    const auto close = [this, id = table.id] {
        if (m_workspace.study.table(id))
            m_workspace.editor.closeTable(id);
    };
    // With its last table the study ends, and nothing would ask about it later.
    if (m_workspace.study.tables().size() == 1 && table.hasWork())
        m_files.confirmLeaving(close);
    else
        close();
}

} // namespace triangulum
