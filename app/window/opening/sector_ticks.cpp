#include "app/window/opening/sector_ticks.h"

#include <QAbstractItemView>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QListWidgetItem>
#include <QSet>
#include <QSignalBlocker>
#include <QToolButton>
#include <QVBoxLayout>

namespace triangulum {

SectorTicks::SectorTicks(QStringList leftOut)
    : m_leftOut(std::move(leftOut)), m_filter(new QLineEdit), m_list(new QListWidget)
{
    m_filter->setObjectName("sectorFilter");
    m_filter->setPlaceholderText(tr("Find a sector"));
    m_filter->setAccessibleName(tr("Find a sector"));
    m_filter->setClearButtonEnabled(true);
    connect(m_filter, &QLineEdit::textChanged, this, &SectorTicks::applyFilter);

    m_list->setObjectName("sectors");
    m_list->setAccessibleName(tr("Sectors"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setUniformItemSizes(true);
    connect(m_list, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        tick(item->isSelected() ? m_list->selectedItems() : QList{item}, item->checkState());
    });

    auto* strip = new QHBoxLayout;
    strip->addWidget(m_filter, 1);
    for (const auto& [name, text, state] :
         {std::tuple{"tickAll", tr("All"), Qt::Checked}, {"tickNone", tr("Clear"), Qt::Unchecked}}) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(state == Qt::Checked ? tr("Tick all the sectors that are listed")
                                                : tr("Untick all the sectors that are listed"));
        connect(button, &QToolButton::clicked, this,
                [this, state = state] { tick(m_list->findItems({}, Qt::MatchContains), state); });
        strip->addWidget(button);
    }

    auto* heading = new QLabel(tr("Se&ctors (untick to leave out)"));
    heading->setBuddy(m_list);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(heading);
    layout->addLayout(strip);
    layout->addWidget(m_list, 1);
}

void SectorTicks::setSectors(const std::vector<Sector>& sectors)
{
    // The items stay, so that the list keeps its place while sectors are unticked.
    const QSignalBlocker blocker(m_list);
    const QSet<QString> leftOut(m_leftOut.begin(), m_leftOut.end());
    while (m_list->count() > std::ssize(sectors))
        delete m_list->takeItem(m_list->count() - 1);
    for (int i = 0; i < std::ssize(sectors); ++i) {
        QListWidgetItem* item = i < m_list->count() ? m_list->item(i) : new QListWidgetItem(m_list);
        const Sector& sector = sectors[i];
        item->setText(sector.label());
        item->setData(Qt::UserRole, QStringList{sector.code, sector.name});
        item->setCheckState(leftOut.contains(sector.code) || leftOut.contains(sector.name) ? Qt::Unchecked
                                                                                           : Qt::Checked);
    }
    applyFilter();
}

void SectorTicks::applyFilter()
{
    for (int row = 0; row < m_list->count(); ++row)
        m_list->setRowHidden(row, !m_list->item(row)->text().contains(m_filter->text(), Qt::CaseInsensitive));
}

void SectorTicks::tick(const QList<QListWidgetItem*>& items, Qt::CheckState state)
{
    const QSignalBlocker blocker(m_list);
    QSet<QString> labels;
    QStringList codes;
    for (QListWidgetItem* item : items) {
        if (item->isHidden())
            continue;
        item->setCheckState(state);
        const QStringList codeAndName = item->data(Qt::UserRole).toStringList();
        labels += {codeAndName.front(), codeAndName.back()};
        codes << codeAndName.front();
    }
    m_leftOut.removeIf([&](const QString& label) { return labels.contains(label); });
    if (state == Qt::Unchecked)
        m_leftOut << codes;
    emit changed();
}

} // namespace triangulum
