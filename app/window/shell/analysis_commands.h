#pragma once

#include "app/study/document/measure.h"
#include "app/study/workspace.h"
#include "app/window/shell/actions.h"

#include <QMainWindow>
#include <QObject>

class QInputDialog;

namespace triangulum {

/// The Analyse menu: the analyses of one table, and orderings that come from no solver.
class AnalysisCommands : public QObject
{
    Q_OBJECT

public:
    AnalysisCommands(Workspace& workspace, QMainWindow* window);

    void addMenu(Actions& actions);

private:
    QInputDialog* loadOrdering();
    void orderBy(const Measure& measure);
    /// Asks first, if the analysis has parameters.
    void withSettings(const Analysis& analysis, const std::function<void(const AnalysisSettings&)>& start);
    void addOrdering(TableId table, const QString& name, Ordering order);

    Workspace& m_workspace;
    QMainWindow* m_window;
    AnalysisSettings m_settings; ///< As the user last chose them.
};

} // namespace triangulum
