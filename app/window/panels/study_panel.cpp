#include "app/window/panels/study_panel.h"

#include "app/window/widgets/roomy_delegate.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace triangulum {

StudyPanel::StudyPanel(const Study& study, Selection& selection) : m_selection(selection), m_model(study, selection)
{
    setAccessibleName(tr("Tables and orderings"));
    setModel(&m_model);
    setFrameShape(NoFrame);

    setItemDelegate(new RoomyDelegate(this));
    setIndentation(12);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(StudyModel::NameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(StudyModel::LinearityColumn, QHeaderView::ResizeToContents);

    connect(&selection, &Selection::currentChanged, this, &StudyPanel::showCurrent);
    connect(&study, &Study::restructured, this, &StudyPanel::unfold);
    const auto follow = [this](const QModelIndex& table) {
        setFirstColumnSpanned(table.row(), {}, isExpanded(table));
        if (!m_isArranging)
            m_isOpen[m_model.tableAt(table).id] = isExpanded(table);
    };
    connect(this, &QTreeView::expanded, this, follow);
    connect(this, &QTreeView::collapsed, this, follow);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (!m_isArranging)
            m_selection.setCurrent(m_model.orderingAt(index));
    });
}

void StudyPanel::unfold()
{
    constexpr int fewTables = 4;
    const QScopedValueRollback arranging(m_isArranging, true);
    for (int row = 0; row < m_model.rowCount(); ++row) {
        const QModelIndex table = m_model.index(row, 0);
        const auto chosen = m_isOpen.find(m_model.tableAt(table).id);
        const bool isOpen = chosen == m_isOpen.end() ? m_model.rowCount() <= fewTables : chosen->second;
        setExpanded(table, isOpen);
        setFirstColumnSpanned(row, {}, isOpen);
    }
    showCurrent();
}

void StudyPanel::showCurrent()
{
    const QModelIndex index = m_model.indexOf(m_selection.current());
    if (!index.isValid() || m_model.orderingAt(currentIndex()) == m_selection.current())
        return;
    // A table's own line serves for its result, and for a run that is about to become that.
    const QScopedValueRollback arranging(m_isArranging, true);
    const std::optional<RunRecord>& run = m_selection.ordering()->run;
    const bool isResult = m_model.orderingAt(index.parent()) == m_selection.current() || (run && run->isLive());
    setCurrentIndex(isResult && !isExpanded(index.parent()) ? index.parent() : index);
}

QSize StudyPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 33, 300};
}

} // namespace triangulum
