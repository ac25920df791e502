#pragma once

#include "app/study/document/convention.h"
#include "app/study/document/uncertainty.h"

#include <QAbstractTableModel>

namespace triangulum {

/// The sectors of one ordering. Those that are set apart come last, and have no rank.
class SectorModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { RankColumn, CodeColumn, NameColumn, MeanColumn, IntervalColumn, RangeColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention);
    void clear();
    /// Tints the sectors that are firmly before and after this one; -1 for none.
    void markSector(int sector);
    int sectorAt(int row) const { return m_listed[row]; }

    /// Beside the draws, ties that are all a single rank would only take room from the names.
    bool hasTies() const { return m_ties && !(firmness() && m_ties->isUnique()); }
    const Firmness* firmness() const;
    /// As the list shows them. There must be draws.
    bool isFirmlyBefore(int a, int b) const;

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
    bool isApart(int row) const { return row >= m_rankedCount; }
    QVariant rangeData(RankRange range, int role) const;
    QVariant intervalData(int sector, int role) const;
    QVariant tieData(int sector, int role) const;
    QVariant tint(int sector) const;
    QVariant nameData(int row, int column, int role) const;
    QString pinsOf(int sector) const;
    void announceAll();

    TablePtr m_table;
    std::shared_ptr<const Ordering> m_order;
    Ordering m_listed;
    int m_rankedCount = 0;
    Convention m_convention;
    Constraints m_constraints; ///< As the user sees them.
    Findings m_findings;
    std::optional<RankRanges> m_ties;
    int m_marked = -1;
};

} // namespace triangulum
