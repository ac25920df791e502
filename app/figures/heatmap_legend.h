#pragma once

#include "app/figures/flow_scale.h"

#include <QRectF>

class QPainter;

namespace triangulum {

/// The key to a heatmap's colours. It takes its words when it is made, so any thread may paint it.
class HeatmapLegend
{
public:
    /// `quantity` is what the colour bar measures. `hasShapes` is for a heatmap whose cells are drawn one by one.
    HeatmapLegend(const FlowScale& scale, QString quantity, bool hasShapes = true);

    double width() const;
    void paintDown(QPainter& painter, QPointF topLeft, double height) const;

    double heightAcross(double width) const;

    /// As nearly centred below `anchor` as the limits left and right allow.
    void paintAcross(QPainter& painter, QPointF anchor, std::pair<double, double> limits) const;

private:
    struct Key {
        QString text;
        Side side = Side::Forward;
        bool isNegative = false;

        double width() const;
    };

    /// Where each key starts when they fill lines of this width.
    std::vector<QPointF> keyPlaces(double width) const;
    void paintKey(QPainter& painter, const Key& key, QPointF topLeft) const;

    /// Of the colour bar with its numbers, when it stands upright.
    double barWidth() const;
    QStringList quantityLines(double width) const;

    /// Light at the origin and dark at x = length. Returns its thickness.
    double paintRamp(QPainter& painter, double length) const;

    FlowScale m_scale;
    QString m_quantity;
    bool m_hasShapes;
    std::vector<Key> m_keys;
    std::vector<std::pair<double, QString>> m_ticks; ///< By depth of colour.
};

} // namespace triangulum
