#pragma once

#include "app/study/document/selection.h"

#include <QAbstractItemModel>

namespace triangulum {

/// The study as a tree: each table, and under it its orderings with their linearity.
class StudyModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, LinearityColumn, ColumnCount };

    StudyModel(const Study& study, Selection& selection);

    static bool isTable(const QModelIndex& index);
    const StudyTable& tableAt(const QModelIndex& index) const;

    /// A table's own row stands for its result.
    OrderingId orderingAt(const QModelIndex& index) const;
    QModelIndex indexOf(OrderingId id) const;

    /// While they show, each row has a box to tick.
    void showTicks(bool areShown);

    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void announceTicks();

    const Study& m_study;
    Selection& m_selection;
    bool m_showsTicks = false;
};

} // namespace triangulum
