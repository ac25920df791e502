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
        Origin origin;
        Weighting weighting;
    };

    TableLoader(Workspace& workspace, QWidget* window) : m_workspace(workspace), m_window(window) {}

    /// The last becomes current. The replaced table is closed, unless it has work to lose.
    void add(const std::vector<Request>& requests, std::optional<TableId> replaced = {});

    /// Tells the user that the table with this title could not be opened.
    Jobs::OnFailure reporter(const QString& title) const;

signals:
    void added();

private:
    Workspace& m_workspace;
    QWidget* m_window;
};

} // namespace triangulum
