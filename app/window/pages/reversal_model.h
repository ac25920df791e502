#pragma once

#include "app/study/document/moves.h"

#include <QAbstractTableModel>

namespace triangulum {

/// The firm reversals of a comparison, with the flows behind each.
class ReversalModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { TablesColumn, EarlierColumn, LaterColumn, FirstFlowsColumn, SecondFlowsColumn, ColumnCount };

    void setContent(const Comparison& comparison, std::vector<Reversal> reversals);

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_reversals.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const Reversal& reversal, int column) const;

    std::optional<Comparison> m_comparison;
    std::vector<Sector> m_sectors;
    std::vector<Reversal> m_reversals;
};

} // namespace triangulum
