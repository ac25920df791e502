#include "app/window/shell/view_menus.h"

#include "app/base/text.h"
#include "app/figures/heatmap.h"
#include "app/window/pages/heatmap_page.h"
#include "app/window/pages/result_view.h"
#include "app/window/shell/about.h"
#include "app/window/shell/appearance.h"
#include "app/window/shell/manual.h"

#include <QKeySequence>
#include <QMenu>

using namespace Qt::StringLiterals;

namespace triangulum {

void addViewMenu(Actions& actions, ResultView& view, Selection& selection)
{
    constexpr double step = 1.5;
    Heatmap& heatmap = view.page<HeatmapPage>().heatmap();
    QMenu* menu = actions.addMenu(Text::tr("&View"));
    actions.add(menu, "zoomIn", Text::tr("Zoom &In"), QKeySequence::ZoomIn, actions.hasTable,
                [&] { heatmap.zoom(step); });
    actions.add(menu, "zoomOut", Text::tr("Zoom &Out"), QKeySequence::ZoomOut, actions.hasTable,
                [&] { heatmap.zoom(1 / step); });
    actions.add(menu, "showAll", Text::tr("&Fit the Whole Table"), u"Ctrl+0"_s, actions.hasTable,
                [&] { heatmap.showAll(); });
    QAction* reverse = actions.add(menu, "finalGoodsFirst", Text::tr("Final &Goods First"), {}, {},
                                   [&] { selection.setConvention(Convention(!selection.convention().isReversed())); });
    reverse->setCheckable(true);
    reverse->setToolTip(
        Text::tr("Show and export orderings with final goods first, and the flows below the diagonal."));
    QObject::connect(&selection, &Selection::currentChanged, reverse,
                     [reverse, &selection] { reverse->setChecked(selection.convention().isReversed()); });
    menu->addSeparator();

    int number = 0;
    for (Page* page : view.pages())
        actions.add(
            menu, page->declaration().id, page->declaration().menuText, u"Ctrl+%1"_s.arg(++number),
            [page, &selection] { return selection.table() && page->appliesTo(*selection.table()); },
            [page, &view] { view.showPage(*page); });
    menu->addSeparator();
    addAppearanceMenus(menu);
}

void addHelpMenu(Actions& actions, QWidget* window)
{
    QMenu* menu = actions.addMenu(Text::tr("&Help"));
    actions.add(menu, "manual", Text::tr("&Manual"), QKeySequence::HelpContents, {}, [window] { showManual(window); });
    actions.add(menu, "about", Text::tr("&About Triangulum"), {}, {}, [window] { showAbout(window); });
}

} // namespace triangulum
