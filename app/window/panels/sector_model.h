#pragma once

#include "app/study/document/study_table.h"

#include <QAbstractTableModel>

namespace triangulum {

/// The sectors of one ordering, suppliers first.
class SectorModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { RankColumn, CodeColumn, NameColumn, RangeColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setContent(TablePtr table, std::shared_ptr<const Ordering> order);
    void setRanges(std::vector<RankRange> ranges, std::shared_ptr<const Matrix> weights);
    int sectorAt(int row) const { return (*m_order)[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

signals:
    void moveRequested(int sector, int rank);

private:
    QVariant rangeData(int sector, int role) const;

    std::vector<RankRange> m_ranges;
    std::shared_ptr<const Matrix> m_weights;
    TablePtr m_table;
    std::shared_ptr<const Ordering> m_order;
};

} // namespace triangulum
