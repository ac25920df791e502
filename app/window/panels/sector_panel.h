#pragma once

#include "app/window/panels/sector_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QHBoxLayout;
class QLabel;
class QLineEdit;

class QTreeView;

namespace triangulum {

/// The sector list with its search field.
class SectorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SectorPanel(QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention);
    void clear();

    /// -1 when none is selected.
    int selectedSector() const;
    void selectSector(int sector);

    void addMenuActions(const QList<QAction*>& actions);
    /// A button beside the search field.
    void addButton(QAction* action, const QString& text);
    QSize sizeHint() const override;

signals:
    /// -1 when none is selected.
    void sectorSelected(int sector);
    void moveRequested(int sector, int rank);

private:
    void fitColumns();
    void showPairs();

    SectorModel m_model;
    QSortFilterProxyModel m_filter;
    QLineEdit* m_search;
    QTreeView* m_view;
    QHBoxLayout* m_strip;
    QLabel* m_pairs;
    QLabel* m_verdict;
    TablePtr m_table;
};

} // namespace triangulum
