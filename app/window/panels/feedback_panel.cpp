#include "app/window/panels/feedback_panel.h"

#include "app/base/text.h"
#include "app/table/labels.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/roomy_delegate.h"

#include <QHeaderView>

using namespace Qt::StringLiterals;

namespace triangulum {

FeedbackPanel::FeedbackPanel(QWidget* parent) : QTreeWidget(parent)
{
    setAccessibleName(tr("Feedback flows, largest first"));
    setHeaderLabels({tr("Supplier → user"), tr("Flow")});
    headerItem()->setToolTip(1, tr("With its share of all the flow below the diagonal."));
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setItemDelegate(new RoomyDelegate(this, 2));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    // Not the current item, which a list also sets when the focus merely passes to it.
    const auto announceChoice = [this] {
        if (const int row = indexOfTopLevelItem(selectedItems().value(0)); row >= 0)
            emit flowChosen(m_feedback.largest[row].supplier, m_feedback.largest[row].user);
    };
    connect(this, &QTreeWidget::itemSelectionChanged, this, announceChoice);
}

void FeedbackPanel::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    static constexpr std::size_t mostFlows = 200;
    constexpr int largestLiveTable = 600;
    if (std::exchange(m_table, table.table) == table.table && ordering.order == m_order)
        return;
    const QSignalBlocker blocker(this);
    clear();
    m_order.reset();
    m_job.drop();
    // On a large table, the list would take too long to follow each step of a run.
    if (ordering.run && ordering.run->isLive() && table.table->size() > largestLiveTable)
        return;

    m_order = ordering.order;
    if (static_cast<double>(m_table->size()) * m_table->size() < LatestJob::fewestCells) {
        list(feedbackFlows(*table.weights, *m_order, mostFlows));
        return;
    }
    m_job.start([this, weights = table.weights, order = m_order](const JobControl&) {
        return [this, feedback = feedbackFlows(*weights, *order, mostFlows)] { list(feedback); };
    });
}

void FeedbackPanel::list(Feedback feedback)
{
    const QSignalBlocker blocker(this);
    m_feedback = std::move(feedback);
    QList<QTreeWidgetItem*> items;
    for (const auto& [supplier, user, value] : m_feedback.largest) {
        const Sector& from = m_table->sectors[supplier];
        const Sector& to = m_table->sectors[user];
        const QString share = m_feedback.total > 0 ? Text::percent(value / m_feedback.total) : QString();
        // Two lines give each name the whole width.
        auto* item = new QTreeWidgetItem(
            {regionFirst(from) + u"\n→ "_s + regionFirst(to), Text::number(value, 4) + u'\n' + share});
        item->setToolTip(0, plainToolTip(tr("%1 → %2").arg(from.label(), to.label())));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        items << item;
    }
    addTopLevelItems(items);
}

} // namespace triangulum
