#include "app/window/pages/side_by_side.h"

#include "app/base/text.h"
#include "app/figures/heatmap.h"
#include "app/study/document/wording.h"
#include "app/window/widgets/messages.h"

#include <QGridLayout>
#include <QLabel>

namespace triangulum {

SideBySide::SideBySide(QWidget* parent) : QWidget(parent), m_maps{new Heatmap, new Heatmap}
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(0);
    layout->setRowStretch(1, 1);
    for (const std::size_t side : {0U, 1U}) {
        Heatmap* own = m_maps[side];
        Heatmap* other = m_maps[1 - side];
        m_titles[side] = makePlainLabel(this);
        m_titles[side]->setAlignment(Qt::AlignCenter);
        own->setMinimumWidth(200);
        own->setLegendBelow(true);
        layout->addWidget(m_titles[side], 0, static_cast<int>(side));
        layout->addWidget(own, 1, static_cast<int>(side));
        layout->setColumnStretch(static_cast<int>(side), 1);

        connect(own, &Heatmap::hovered, this, &SideBySide::hovered);
        connect(own, &Heatmap::viewMoved, other, &Heatmap::setZoom);
        connect(own, &Heatmap::flowHovered, other, [this, side, other](int supplier, int user) {
            other->markFlow(partnerOf(side, supplier), partnerOf(side, user));
        });
        connect(own, &Heatmap::sectorClicked, this,
                [this, side](int sector) { markSector(m_tables[side].get(), sector); });
    }
}

void SideBySide::setContent(const Compared& left, const Compared& right)
{
    const bool isNew =
        left.table->weights != m_maps[0]->cells().flows || right.table->weights != m_maps[1]->cells().flows;
    for (const std::size_t side : {0U, 1U}) {
        const auto& [table, ordering, title, convention] = side == 0 ? left : right;
        m_tables[side] = table->table;
        m_maps[side]->setContent(*table, *ordering, convention);
        m_titles[side]->setText(
            Text::tr("%1: linearity %2").arg(title, wording::linearity(table->problem, ordering->objective)));
    }
    if (!isNew)
        return;
    m_match.emplace(std::vector{m_tables[0], m_tables[1]});
    const FlowScale first(left.table->sizes, ScaleKind::Root);
    const FlowScale second(right.table->sizes, ScaleKind::Root);
    const bool isShared = canShareScale(left, right);
    m_maps[0]->setScale(isShared ? first.coveringAlso(second) : first);
    m_maps[1]->setScale(isShared ? first.coveringAlso(second) : second);
}

Zoom SideBySide::zoom() const
{
    return m_maps[0]->currentZoom();
}

int SideBySide::partnerOf(std::size_t side, int sector) const
{
    if (!m_match)
        return -1;
    const std::vector<int>& own = m_match->shared[side];
    const auto found = std::ranges::find(own, sector);
    return found == own.end() ? -1 : m_match->shared[1 - side][found - own.begin()];
}

void SideBySide::markSector(const Table* table, int sector)
{
    for (const std::size_t side : {0U, 1U}) {
        if (m_tables[side].get() == table) {
            m_maps[side]->markSector(sector);
            m_maps[1 - side]->markSector(partnerOf(side, sector));
        }
    }
}

} // namespace triangulum
