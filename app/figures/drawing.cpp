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

void FigureStyle::setPreset(const PagePreset& preset)
{
    width = preset.width / centimetresPerInch;
    mostHeight = preset.height / centimetresPerInch;
    height = preset.isHeightExact ? mostHeight : 0;
    fontPoints = preset.fontPoints;
}

double FigureStyle::unitsPerInch() const
{
    return style::textPixels * 72 / fontPoints;
}

int FigureStyle::smallestText() const
{
    return std::min(static_cast<int>(std::ceil(style::textPixels * leastFontPoints / fontPoints)), style::textPixels);
}

void throwTooSmall()
{
    throw UserError(Text::tr("The figure does not fit this size. Choose a larger size or a smaller font."));
}

Drawing compose(const FigureStyle& style, const Drawer& draw)
{
    const InEnglish english(!style.isTranslated);
    const style::InFont font(style.fontFamily);
    // A figure that is wider than a page may be as much taller.
    const double tallest =
        style.mostHeight * std::max(1.0, style.width * FigureStyle::centimetresPerInch / pagePresets[2].width);
    const QSize size = (QSizeF(style.width, style.height > 0 ? style.height : tallest) * style.unitsPerInch()).toSize();
    if (size.width() < smallest.width())
        throwTooSmall();
    const QStringList lines = style.title.isEmpty()
                                  ? QStringList()
                                  : style::wrapped(style.title, titleFont(), size.width() - 2 * titleMargin);
    const double pitch = 1.3 * titleFont().pixelSize();
    const int top = lines.isEmpty() ? 0 : titleMargin + static_cast<int>(pitch * static_cast<double>(lines.size()));
    if (size.height() - top < smallest.height())
        throwTooSmall();

    const Drawing body = draw({size.width(), size.height() - top, style.height > 0});
    const auto paint = [=, family = style.fontFamily](QPainter& painter) {
        const style::InFont sameFont(family);
        painter.save();
        painter.setFont(titleFont());
        painter.setPen(style::ink);
        for (int line = 0; line < lines.size(); ++line)
            style::drawText(painter, {size.width() / 2.0, titleMargin + pitch * (line + 0.5)}, lines[line],
                            Qt::AlignHCenter);
        painter.translate(0, top);
        body.paint(painter);
        painter.restore();
    };
    return {{size.width(), body.size.height() + top}, paint, body.remarks};
}

} // namespace triangulum
