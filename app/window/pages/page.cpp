#include "app/window/pages/page.h"

#include "app/window/pages/compare_page.h"
#include "app/window/pages/firmness_page.h"
#include "app/window/pages/heatmap_page.h"
#include "app/window/pages/numbers_page.h"
#include "app/window/pages/runs_page.h"

namespace triangulum {

std::vector<Page*> makePages(Workspace& workspace)
{
    return {new HeatmapPage(workspace),
            new NumbersPage(workspace, NumbersModel::Content::Flows),
            new NumbersPage(workspace, NumbersModel::Content::Measures),
            new ComparePage(workspace),
            new RunsPage(workspace),
            new FirmnessPage(workspace)};
}

} // namespace triangulum
