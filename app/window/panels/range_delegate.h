#pragma once

#include "app/window/widgets/roomy_delegate.h"

#include <QPainter>

namespace triangulum {

/// Draws a sector's rank range as a bar along all the ranks, after its text.
class RangeDelegate : public RoomyDelegate
{
public:
    /// The bar, as a QLineF whose x runs from 0 to 1.
    static constexpr int barRole = Qt::UserRole;

    /// True where the sector seldom takes the ranks in the middle of the bar.
    static constexpr int isHollowRole = Qt::UserRole + 1;

    using RoomyDelegate::RoomyDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        RoomyDelegate::paint(painter, option, index);
        if (!index.data(barRole).isValid())
            return;
        const int words = option.fontMetrics.horizontalAdvance(QStringLiteral("%1–%1").arg(index.model()->rowCount()));
        const QLineF bar = index.data(barRole).toLineF();
        const QRectF track(option.rect.left() + words + 8, option.rect.center().y() - 3,
                           option.rect.width() - words - 12, 8);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        // Without the focus, Windows' highlight is all but white.
        const QColor ink = isSelected ? option.palette.color(QPalette::HighlightedText)
                                      : option.palette.color(QPalette::Active, QPalette::Highlight);
        painter->fillRect(track.adjusted(0, 3.5, 0, -3.5), option.palette.mid());
        const QRectF whole(track.left() + bar.x1() * track.width(), track.top(),
                           std::max(2.0, bar.dx() * track.width()), track.height());
        if (index.data(isHollowRole).toBool()) {
            painter->fillRect(whole.adjusted(0, 3.5, 0, -3.5), ink);
            for (const double left : {whole.left(), whole.right() - 3})
                painter->fillRect(QRectF(left, whole.top(), 3, whole.height()), ink);
        } else {
            painter->fillRect(whole, ink);
        }
    }
};

} // namespace triangulum
