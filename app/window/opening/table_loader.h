#pragma once

#include "app/study/workspace.h"

#include <QObject>
#include <QWidget>

#include <optional>
#include <vector>

namespace triangulum {

/// Makes tables ready for solving in the background, and adds them to the study.
class TableLoader : public QObject
{
    Q_OBJECT

public:
    struct Request {
        TablePtr table;
        Recipe recipe;
        Weighting weighting;
    };

    TableLoader(Workspace& workspace, QWidget* window) : m_workspace(workspace), m_window(window) {}

    /// The last becomes current. The replaced table is closed, unless it has work to lose.
    void add(const std::vector<Request>& requests, std::optional<TableId> replaced = {});

    /// As one step that Undo takes back. Several are ticked for comparing.
    void addPrepared(const std::vector<Request>& requests);

    /// Tells the user that the table with this title could not be opened.
    Jobs::OnFailure reporter(const QString& title) const;

signals:
    void added();

private:
    void load(const std::vector<Request>& requests, const std::function<void(const std::vector<StudyTable>&)>& take);

    Workspace& m_workspace;
    QWidget* m_window;
};

} // namespace triangulum
