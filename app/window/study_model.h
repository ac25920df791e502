#pragma once

#include "app/study/study.h"

#include <QAbstractItemModel>

namespace triangulum {

/// The study as a tree: each table, and under it its orderings with their linearity.
class StudyModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, LinearityColumn, ColumnCount };

    explicit StudyModel(const Study& study, QObject* parent = nullptr);

    /// A table's own row stands for its best ordering.
    OrderingId orderingAt(const QModelIndex& index) const;
    QModelIndex indexOf(OrderingId id) const;

    /// While they show, each ordering has a box to tick.
    void showTicks(bool areShown);

    /// In the order of the study. Until the user chooses, they are the best of each table that has most of the
    /// current one's sectors, or all of the current one's where it has no such kin.
    std::vector<OrderingId> ticked() const;
    void setCurrentTable(TableId id);

    /// Moves a tick, if the user has set it.
    void passTick(OrderingId from, OrderingId to);
    void setTicked(const std::optional<std::vector<OrderingId>>& ids);
    bool hasChosenTicks() const { return m_chosen.has_value(); }

    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& index) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void ticksChanged();

private:
    const StudyTable& tableAt(const QModelIndex& index) const;
    void announceTicks();

    const Study& m_study;
    bool m_showsTicks = false;
    std::vector<TableId> m_kin;
    std::optional<std::vector<OrderingId>> m_chosen;
};

} // namespace triangulum
