#pragma once

#include <QWidget>

namespace triangulum {

/// Several orderings side by side: how the sectors' ranks change, or how the linearity does.
class ComparisonChart : public QWidget
{
    Q_OBJECT

public:
    explicit ComparisonChart(QWidget* parent = nullptr);

    /// A slope chart for two orderings and a bump chart for more. `ranks[c][k]` is sector k's in column c, from 0
    /// and without gaps.
    void showRanks(const QStringList& columns, const QStringList& sectors, const std::vector<std::vector<int>>& ranks);

    /// NaN for a column without a linearity.
    void showLinearities(const QStringList& columns, const std::vector<double>& linearities);

    /// The sectors whose lines are in colour, the largest mover first.
    const QStringList& movers() const { return m_movers; }

private:
    class Canvas;
    Canvas* m_canvas;
    QStringList m_movers;
};

} // namespace triangulum
