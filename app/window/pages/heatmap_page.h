#pragma once

#include "app/window/pages/page.h"

#include <QWidget>

namespace triangulum {

class Heatmap;
class WordedChoice;

/// The current ordering as a heatmap.
class HeatmapPage : public Page
{
    Q_OBJECT

public:
    explicit HeatmapPage(Workspace& workspace);

    Heatmap& heatmap() { return *m_heatmap; }

    void refresh() override {}
    void followSelection() override;
    void markSector(const Table& table, int sector) override;
    QWidget* controls() override { return m_controls; }
    const char* copy() override { return "heatmap"; }
    void adapt(ExportRequest& request) const override;
    void saveView(StudyView& view) const override;
    void restoreView(const StudyView& view) override;

private:
    const Selection& m_selection;
    Heatmap* m_heatmap;
    WordedChoice* m_scale;
    QWidget* m_controls;
};

} // namespace triangulum
