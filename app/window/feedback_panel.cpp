#include "app/window/feedback_panel.h"

#include "app/table/text.h"
#include "app/window/messages.h"
#include "app/window/roomy_delegate.h"

#include <QHeaderView>

namespace triangulum {

FeedbackPanel::FeedbackPanel(QWidget* parent) : QTreeWidget(parent)
{
    setAccessibleName(tr("Feedback flows, largest first"));
    setHeaderLabels({tr("Supplier"), tr("User"), tr("Flow"), tr("Share")});
    headerItem()->setToolTip(3, tr("Of all the flow below the diagonal."));
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setItemDelegate(new RoomyDelegate(this));
    header()->setStretchLastSection(false);
    for (int column = 0; column < columnCount(); ++column)
        header()->setSectionResizeMode(column, column < 2 ? QHeaderView::Stretch : QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const int row = indexOfTopLevelItem(item); row >= 0)
            emit flowChosen(m_feedback.largest[row].supplier, m_feedback.largest[row].user);
    });
}

void FeedbackPanel::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    constexpr std::size_t mostFlows = 200;
    constexpr int largestLiveTable = 600;
    if (ordering.order == m_order)
        return;
    const QSignalBlocker blocker(this);
    clear();
    m_order.reset();
    // On a large table, the list would take too long to follow each step of a run.
    if (ordering.run && ordering.run->isLive() && table.table->size() > largestLiveTable)
        return;

    m_order = ordering.order;
    m_feedback = feedbackFlows(*table.weights, *m_order, mostFlows);
    QList<QTreeWidgetItem*> items;
    for (const auto& [supplier, user, value] : m_feedback.largest) {
        const Sector& from = table.table->sectors[supplier];
        const Sector& to = table.table->sectors[user];
        items << new QTreeWidgetItem({from.name, to.name, Text::number(value, 4),
                                      m_feedback.total > 0 ? Text::percent(value / m_feedback.total) : QString()});
        for (int column = 0; column < columnCount(); ++column) {
            items.back()->setToolTip(column, plainToolTip(tr("%1 → %2").arg(from.label(), to.label())));
            items.back()->setTextAlignment(column, (column < 2 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        }
    }
    addTopLevelItems(items);
}

} // namespace triangulum
