#pragma once

#include "app/figures/drawing.h"
#include "app/study/document/comparison.h"

#include <QWidget>

namespace triangulum {

/// Several orderings side by side: how the sectors' ranks change, or how the linearity does.
class ComparisonChart : public QWidget
{
    Q_OBJECT

public:
    enum class Content {
        Ranks, ///< A slope chart for two orderings, and a bump chart for more. Pointing at a line names its sector.
        Linearity,
    };

    explicit ComparisonChart(QWidget* parent = nullptr);

    void setContent(const Comparison& comparison, Content content);

    /// The sectors whose lines stand out, the largest mover first.
    QStringList movers() const;

    static Drawing draw(const Comparison& comparison, Content content, const FigureStyle& style);

private:
    class Canvas;

    Canvas* m_canvas;
};

} // namespace triangulum
