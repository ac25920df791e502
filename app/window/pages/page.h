#pragma once

#include "app/export/exports.h"
#include "app/study/workspace.h"

#include <QWidget>

#include <vector>

namespace triangulum {

/// One tab in the middle of the window. It shows the workspace's selection.
class Page : public QWidget
{
    Q_OBJECT

public:
    enum class Layout {
        BesidePanels,
        Wide,     ///< It takes the room of the sector and feedback lists.
        WithTicks ///< Wide, and the study's list has boxes to tick.
    };

    struct Declaration {
        const char* id = ""; ///< How a study's view names it. Released, so never changed.
        QString title;
        QString menuText;
        Layout layout = Layout::BesidePanels;
        double curveShare = 0; ///< Of the height, for the convergence plot below it.
    };

    explicit Page(Declaration declaration) : m_declaration(std::move(declaration)) {}
    const Declaration& declaration() const { return m_declaration; }

    virtual bool appliesTo(const StudyTable&) const { return true; }
    /// Called while the page is in front and the study has a table.
    virtual void refresh() = 0;
    /// Another ordering is current, or the study has changed or is empty. Called on every page.
    virtual void followSelection() {}

    /// -1 for none.
    virtual void markSector(const Table&, int) {}
    /// What stands beside the tabs while it is in front, if anything.
    virtual QWidget* controls() { return nullptr; }

    /// Fills the clipboard, or returns the id of the export that is to.
    virtual const char* copy() = 0;
    /// Gives an export the scale and zoom that are on the screen.
    virtual void adapt(ExportRequest&) const {}

    virtual void saveView(StudyView&) const {}
    virtual void restoreView(const StudyView&) {}

signals:
    void hovered(const QString& description);
    void sectorClicked(int sector);
    /// One of the window's actions, by its name.
    void actionRequested(const QString& name);

private:
    Declaration m_declaration;
};

/// In the order of the tabs.
std::vector<Page*> makePages(Workspace& workspace);

} // namespace triangulum
