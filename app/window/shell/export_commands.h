#pragma once

#include "app/study/workspace.h"
#include "app/window/exporting/exporter.h"
#include "app/window/shell/actions.h"

#include <QMenu>
#include <QObject>
#include <QWidget>

#include <map>

namespace triangulum {

class ResultView;

/// The Export menu, and copying.
class ExportCommands : public QObject
{
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, const ResultView& view, QWidget* window);

    void addMenu(Actions& actions, QMenu* parent);
    Exporter& exporter() { return m_exporter; }

    /// Copies this export while the focus is in that panel, and not what the page shows.
    void setCopyOf(QWidget* panel, const char* exportId) { m_panelCopies[panel] = exportId; }
    void copy();

private:
    bool applies(const Export& kind) const;
    ExportRequest requestFor(const Export& kind) const;
    void start(const Export& kind);
    /// Runs them in turn, and then exports the ordering. One that finds nothing ends it all.
    void startAfter(std::vector<Analysis> analyses, const Export& kind, OrderingId id);

    Workspace& m_workspace;
    const ResultView& m_view;
    Exporter m_exporter;
    std::map<QWidget*, const char*> m_panelCopies;
};

} // namespace triangulum
