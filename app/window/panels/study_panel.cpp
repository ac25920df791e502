#include "app/window/panels/study_panel.h"

#include "app/window/widgets/roomy_delegate.h"

#include <QHeaderView>

namespace triangulum {

StudyPanel::StudyPanel(const Study& study, Selection& selection) : m_selection(selection), m_model(study, selection)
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

    connect(&selection, &Selection::currentChanged, this, &StudyPanel::showCurrent);
    connect(&study, &Study::restructured, this, [this] {
        expandAll();
        for (int row = 0; row < m_model.rowCount(); ++row)
            setFirstColumnSpanned(row, {}, true);
        showCurrent();
    });
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { m_selection.setCurrent(m_model.orderingAt(index)); });
}

void StudyPanel::showCurrent()
{
    if (m_model.orderingAt(currentIndex()) != m_selection.current())
        setCurrentIndex(m_model.indexOf(m_selection.current()));
}

QSize StudyPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 33, 300};
}

} // namespace triangulum
