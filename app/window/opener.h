#pragma once

#include "app/import/reading.h"
#include "app/study/jobs.h"
#include "app/study/study.h"

namespace triangulum {

/// Takes files into the study. A plain file opens at once; any other goes through the import dialog.
class Opener : public QObject
{
    Q_OBJECT

public:
    Opener(Study& study, Jobs& jobs, QWidget* window);

    void chooseFiles();
    void open(const QString& path);
    void openExample();

    /// Shows how a table was read. Reading it another way replaces it, unless it has orderings to lose.
    void review(TableId id);

signals:
    void fileOpened(const QString& path);
    void tableOpened(triangulum::TableId id);

private:
    void read(const Reading& request, std::optional<TableId> reviewed);
    void ask(const Reading& reading, std::optional<TableId> reviewed);
    void add(const Reading& reading, const std::vector<TablePtr>& tables, std::optional<TableId> replaced);
    Jobs::OnFailure reporter(const QString& path);

    Study& m_study;
    Jobs& m_jobs;
    QWidget* m_window;
    std::map<TableId, Reading> m_requests; ///< Without their cells, which may be large.
};

} // namespace triangulum
