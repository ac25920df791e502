#pragma once

#include "app/window/pages/page.h"

#include <QScrollArea>
#include <QStackedLayout>

namespace triangulum {

/// How often each sector takes each rank, if the flows are uncertain.
class FirmnessPage : public Page
{
    Q_OBJECT

public:
    explicit FirmnessPage(Workspace& workspace);

    void refresh() override;
    const char* copy() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Canvas;

    const Selection& m_selection;
    QStackedLayout* m_views;
    QScrollArea* m_scroller;
    Canvas* m_canvas;
    std::optional<Compared> m_shown;
    TablePtr m_names; ///< The table as it was before its names were shortened.
};

} // namespace triangulum
