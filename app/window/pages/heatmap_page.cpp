#include "app/window/pages/heatmap_page.h"

#include "app/figures/heatmap.h"
#include "app/window/widgets/worded_choice.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>
#include <QVBoxLayout>

namespace triangulum {

HeatmapPage::HeatmapPage(Workspace& workspace)
    : Page({"heatmap", tr("Heatmap"), tr("&Heatmap"), Layout::BesidePanels, 0.2}),
      m_selection(workspace.selection),
      m_heatmap(new Heatmap),
      m_scale(new WordedChoice("scale", tr("Colour scale"),
                               {{"root", tr("Square-root colours")},
                                {"logarithmic", tr("Logarithmic colours")},
                                {"linear", tr("Linear colours")}})),
      m_controls(new QWidget(this))
{
    connect(m_heatmap, &Heatmap::hovered, this, &Page::hovered);
    connect(m_heatmap, &Heatmap::sectorClicked, this, &Page::sectorClicked);
    connect(m_scale, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_heatmap->setScaleKind(static_cast<ScaleKind>(index)); });

    auto* showAll = new QToolButton;
    showAll->setText(tr("Fit"));
    showAll->setToolTip(tr("Show the whole table. Scroll to zoom, and drag to move."));
    connect(showAll, &QToolButton::clicked, m_heatmap, &Heatmap::showAll);
    auto* strip = new QHBoxLayout(m_controls);
    strip->setContentsMargins(0, 0, 6, 1);
    strip->addWidget(m_scale);
    strip->addWidget(showAll);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_heatmap);
    setFocusProxy(m_heatmap);
}

void HeatmapPage::followSelection()
{
    // Behind another page too, as its zoom is saved and exported.
    if (const StudyTable* table = m_selection.table())
        m_heatmap->setContent(*table, *m_selection.ordering(), m_selection.convention());
    else
        m_heatmap->clear();
}

void HeatmapPage::markSector(const Table&, int sector)
{
    m_heatmap->markSector(sector);
}

void HeatmapPage::adapt(ExportRequest& request) const
{
    if (request.subject.items.size() == 1) {
        request.scale = static_cast<ScaleKind>(m_scale->currentIndex());
        request.zoom = m_heatmap->currentZoom();
    }
}

void HeatmapPage::saveView(StudyView& view) const
{
    view.scale = m_scale->word();
    view.zoom = m_heatmap->currentZoom();
}

void HeatmapPage::restoreView(const StudyView& view)
{
    m_scale->setWord(view.scale);
    m_heatmap->setZoom(view.zoom);
}

} // namespace triangulum
