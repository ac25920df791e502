#pragma once

#include "app/window/panels/sector_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;
class QTreeView;

namespace triangulum {

/// The sector list with its search field.
class SectorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SectorPanel(QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& ordering);
    void clear();

    /// -1 when none is selected.
    int selectedSector() const;
    void selectSector(int sector);

    void addMenuActions(const QList<QAction*>& actions);
    void setRangesAction(QAction* action);
    QSize sizeHint() const override;

signals:
    /// -1 when none is selected.
    void sectorSelected(int sector);
    void moveRequested(int sector, int rank);

private:
    void fitColumns();

    SectorModel m_model;
    QSortFilterProxyModel m_filter;
    QLineEdit* m_search;
    QTreeView* m_view;
    QToolButton* m_findRanges;
    QLabel* m_verdict;
    TablePtr m_table;
};

} // namespace triangulum
