#include "app/figures/drawing.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/figures/style.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace triangulum {
namespace {

constexpr QSize smallest(240, 150);
constexpr int titleMargin = 8;

QFont titleFont()
{
    QFont font = style::font(style::textPixels + 2);
    font.setBold(true);
    return font;
}

} // namespace

double FigureStyle::unitsPerInch() const
{
    return style::textPixels * 72 / fontPoints;
}

int FigureStyle::smallestText() const
{
    return std::min(static_cast<int>(std::ceil(style::textPixels * 4.5 / fontPoints)), style::textPixels);
}

void throwTooSmall()
{
    throw UserError(Text::tr("The figure does not fit this size. Choose a larger size or a smaller font."));
}

Drawing compose(const FigureStyle& style, const Drawer& draw)
{
    const InEnglish english(!style.isTranslated);
    const QSize wanted = (QSizeF(style.width, style.height) * style.unitsPerInch()).toSize();
    const auto drawBelow = [&](int top) {
        if ((style.width > 0 && wanted.width() < smallest.width()) ||
            (style.height > 0 && wanted.height() - top < smallest.height()))
            throwTooSmall();
        return draw({wanted.width(), std::max(0, wanted.height() - top)});
    };
    Drawing body = drawBelow(0);
    if (style.title.isEmpty())
        return body;

    const int width = body.size.width();
    const QStringList lines = style::wrapped(style.title, titleFont(), width - 2 * titleMargin);
    const double pitch = 1.3 * titleFont().pixelSize();
    const int top = titleMargin + static_cast<int>(pitch * static_cast<double>(lines.size()));
    if (style.height > 0)
        body = drawBelow(top);
    const auto paint = [=](QPainter& painter) {
        painter.save();
        painter.setFont(titleFont());
        painter.setPen(style::ink);
        for (int line = 0; line < lines.size(); ++line)
            style::drawText(painter, {width / 2.0, titleMargin + pitch * (line + 0.5)}, lines[line], Qt::AlignHCenter);
        painter.translate((width - body.size.width()) / 2.0, top);
        body.paint(painter);
        painter.restore();
    };
    return {{width, body.size.height() + top}, paint, body.remarks};
}

} // namespace triangulum
