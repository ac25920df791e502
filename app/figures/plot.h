#pragma once

// Only the sources in this folder include this: qcustomplot.h takes seconds to compile.
#include "app/figures/drawing.h"
#include "app/figures/style.h"

#include <qcustomplot.h>

namespace triangulum {

/// A QCustomPlot in the figures' style, which fills its parent.
class Plot : public QCustomPlot
{
public:
    explicit Plot(QWidget* parent) : QCustomPlot(parent)
    {
        setPlottingHints(QCP::phFastPolylines);
        setFont(style::font());
        for (QCPAxis* axis : axisRect()->axes()) {
            axis->setLabelFont(style::font());
            axis->setLabelColor(style::faintInk);
            axis->setTickLabelFont(style::font());
            axis->setTickLabelColor(style::ink);
            axis->setBasePen(QPen(style::rule, 1));
            axis->setTickPen(QPen(style::rule, 1));
            axis->setTickLength(0, 3);
            axis->setSubTicks(false);
            // Otherwise a label such as "1e5" is typeset as a power of ten.
            axis->setNumberFormat(QStringLiteral("g"));
            axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
            axis->grid()->setPen(QPen(style::faintRule, 1));
            axis->grid()->setZeroLinePen(Qt::NoPen);
        }
        auto* layout = new QVBoxLayout(parent);
        layout->setContentsMargins({});
        layout->addWidget(this);
    }

    static void setTicks(QCPAxis* axis, const QMap<double, QString>& ticks)
    {
        axis->ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks);
    }

    /// Records the plot at the given size, with no background.
    Drawing record(QSize size)
    {
        QPicture picture;
        {
            QCPPainter painter(&picture);
            painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
            setBackground(Qt::NoBrush);
            toPainter(&painter, size.width(), size.height());
            setBackground(Qt::white);
        }
        return {size, [picture](QPainter& painter) {
                    // Playing a picture scales it by the ratio of the two resolutions.
                    const double ratio = static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX();
                    painter.save();
                    painter.scale(ratio, ratio);
                    painter.drawPicture(0, 0, picture);
                    painter.restore();
                }};
    }
};

/// A layer's content that a function paints.
class Overlay : public QCPLayerable
{
public:
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

} // namespace triangulum
