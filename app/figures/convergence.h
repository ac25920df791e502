#pragma once

#include "app/figures/drawing.h"
#include "app/study/document/study_table.h"

#include <QWidget>

namespace triangulum {

/// The gap of each run on a table as it closes, on a logarithmic axis that has a place for zero.
class Convergence : public QWidget
{
    Q_OBJECT

public:
    enum class Clock { Iterations, Seconds };

    explicit Convergence(QWidget* parent = nullptr);

    /// Draws the table's runs as they are now, with `selected` on top.
    void setContent(const StudyTable& table, OrderingId selected, Clock clock);

    /// The method whose curve or name the pointer is on, and which stands out; empty for none.
    QString pickedMethod() const;

    /// The number of points drawn.
    int pointCount() const;

    static Drawing draw(const StudyTable& table, OrderingId selected, Clock clock, const FigureStyle& style);

private:
    class Canvas;
    Canvas* m_canvas;
};

} // namespace triangulum
