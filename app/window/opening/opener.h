#pragma once

#include "app/import/reading.h"
#include "app/window/opening/table_loader.h"

namespace triangulum {

/// Takes files into the study. A plain file opens at once; any other goes through the import dialog.
class Opener : public QObject
{
    Q_OBJECT

public:
    Opener(Workspace& workspace, TableLoader& loader, QWidget* window);

    void chooseFiles();
    void open(const QString& path);
    void openExample();
    void openExampleRectangles();
    void paste();

    /// Shows how a table was read. Reading it another way replaces it, unless it has work to lose.
    void review(TableId id);

signals:
    void studyRequested(const QString& path);
    void fileOpened(const QString& path);
    /// Supply or use tables, which cannot enter the study as they are. `all` holds every one that came with them.
    void rectanglesChosen(const std::vector<triangulum::TableSource>& chosen,
                          const std::vector<triangulum::TableSource>& all);

private:
    void read(const Reading& request, std::optional<TableId> reviewed);
    void ask(const Reading& reading, std::optional<TableId> reviewed);

    void addChosen(const Reading& reading, const std::vector<FoundTable>& tables, std::optional<TableId> replaced);

    void passRectangles(const Reading& reading, const std::vector<FoundRectangle>& chosen);

    const Study& m_study;
    TableLoader& m_loader;
    Jobs& m_jobs;
    QWidget* m_window;
};

} // namespace triangulum
