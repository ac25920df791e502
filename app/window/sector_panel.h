#pragma once

#include "app/table/table.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>
#include <QWidget>

class QTreeView;

namespace triangulum {

/// The sectors of one ordering, suppliers first.
class SectorModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { RankColumn, CodeColumn, NameColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setContent(TablePtr table, std::shared_ptr<const Ordering> order);
    int sectorAt(int row) const { return (*m_order)[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    TablePtr m_table;
    std::shared_ptr<const Ordering> m_order;
};

/// The sector list with its search field.
class SectorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SectorPanel(QWidget* parent = nullptr);

    void setContent(const TablePtr& table, std::shared_ptr<const Ordering> order);
    QSize sizeHint() const override;

signals:
    /// -1 when none is selected.
    void sectorSelected(int sector);

private:
    SectorModel m_model;
    QSortFilterProxyModel m_filter;
    QTreeView* m_view;
    TablePtr m_table;
};

} // namespace triangulum
