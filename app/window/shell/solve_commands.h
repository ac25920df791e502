#pragma once

#include "app/window/opening/table_loader.h"
#include "app/window/shell/actions.h"

#include <QAction>
#include <QObject>
#include <QWidget>

namespace triangulum {

class MethodPicker;
class ResultView;

/// The Solve menu.
class SolveCommands : public QObject
{
    Q_OBJECT

public:
    SolveCommands(Workspace& workspace, TableLoader& loader, ResultView& view, QWidget* window);

    void addMenu(Actions& actions);
    MethodPicker* methodPicker() { return m_methods; }

private:
    void triangulate();
    void triangulateAll();
    void runAllMethods();
    /// The table under the new weighting replaces the old one, unless that has work to lose.
    void chooseWeighting(QAction* review);

    Workspace& m_workspace;
    Selection& m_selection = m_workspace.selection;
    TableLoader& m_loader;
    ResultView& m_view;
    QWidget* m_window;
    MethodPicker* m_methods;
};

} // namespace triangulum
