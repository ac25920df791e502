#include "app/window/study_panel.h"

#include "app/window/roomy_delegate.h"

#include <QHeaderView>

namespace triangulum {

StudyPanel::StudyPanel(const Study& study, QWidget* parent) : QTreeView(parent), m_study(study), m_model(study)
{
    setAccessibleName(tr("Tables and orderings"));
    setModel(&m_model);
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setItemDelegate(new RoomyDelegate(this));
    setItemsExpandable(false);
    setIndentation(8);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(StudyModel::NameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(StudyModel::LinearityColumn, QHeaderView::ResizeToContents);

    connect(&m_model, &StudyModel::ticksChanged, this, &StudyPanel::ticksChanged);
    connect(&study, &Study::restructured, this, &StudyPanel::restore);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (!index.isValid())
            return;
        m_current = m_model.orderingAt(index);
        m_currentTable = m_study.tableOf(m_current)->id;
        m_model.setCurrentTable(m_currentTable);
        emit currentOrderingChanged();
    });
}

void StudyPanel::setCurrent(OrderingId id)
{
    setCurrentIndex(m_model.indexOf(id));
}

void StudyPanel::saveView(StudyView& view) const
{
    const std::vector<OrderingId> ids = m_study.allOrderings();
    const auto numberOf = [&](OrderingId id) { return static_cast<int>(std::ranges::find(ids, id) - ids.begin()); };
    view.current = numberOf(m_current);
    if (m_model.hasChosenTicks())
        std::ranges::transform(ticked(), std::back_inserter(view.ticked.emplace()), numberOf);
}

void StudyPanel::restoreView(const StudyView& view)
{
    const std::vector<OrderingId> ids = m_study.allOrderings();
    const auto idOf = [&](int number) { return number >= 0 && number < std::ssize(ids) ? ids[number] : OrderingId{}; };
    std::optional<std::vector<OrderingId>> chosen;
    if (view.ticked)
        std::ranges::transform(*view.ticked, std::back_inserter(chosen.emplace()), idOf);
    setTicked(chosen);
    if (m_study.ordering(idOf(view.current)))
        setCurrent(idOf(view.current));
}

void StudyPanel::restore()
{
    expandAll();
    for (int row = 0; row < m_model.rowCount(); ++row)
        setFirstColumnSpanned(row, {}, true);

    if (m_study.ordering(m_current)) {
        setCurrent(m_current);
    } else if (!m_study.tables().empty()) {
        const StudyTable* table = m_study.table(m_currentTable);
        setCurrent((table ? *table : m_study.tables().back()).orderings.back().id);
    } else {
        m_current = {};
        emit currentOrderingChanged();
    }
}

QSize StudyPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 33, 300};
}

} // namespace triangulum
