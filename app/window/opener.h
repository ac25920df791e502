#pragma once

#include "app/import/reading.h"
#include "app/study/editor.h"
#include "app/study/jobs.h"

namespace triangulum {

/// Takes files into the study. A plain file opens at once; any other goes through the import dialog.
class Opener : public QObject
{
    Q_OBJECT

public:
    Opener(Study& study, Editor& editor, Jobs& jobs, QWidget* window);

    void chooseFiles();
    void open(const QString& path);
    void openExample();
    void paste();

    /// Shows how a table was read. Reading it another way replaces it, unless it has work to lose.
    void review(TableId id);

    /// Asks for another weighting, which replaces the table on the same terms.
    void chooseWeighting(TableId id);

signals:
    void studyRequested(const QString& path);
    void fileOpened(const QString& path);
    void tableOpened(triangulum::TableId id);

private:
    struct Pending {
        TablePtr table;
        Origin origin;
        Weighting weighting;
    };

    void read(const Reading& request, std::optional<TableId> reviewed);
    void ask(const Reading& reading, std::optional<TableId> reviewed);
    void add(const std::vector<Pending>& pending, std::optional<TableId> replaced);
    void addChosen(const Reading& reading, const std::vector<FoundTable>& tables, std::optional<TableId> replaced);
    Jobs::OnFailure reporter(const QString& title);

    Study& m_study;
    Editor& m_editor;
    Jobs& m_jobs;
    QWidget* m_window;
};

} // namespace triangulum
