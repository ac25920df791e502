#pragma once

#include <QSize>
#include <QStringList>

#include <functional>

class QPainter;

namespace triangulum {

/// How a figure is to look in print.
struct FigureStyle {
    static constexpr double leastFontPoints = 5;
    static constexpr double mostFontPoints = 24;
    static constexpr int leastDotsPerInch = 72;
    static constexpr int mostDotsPerInch = 1200;
    static constexpr double mostInches = 100;
    static constexpr double centimetresPerInch = 2.54;

    double width = 0; ///< In inches, like the height. With 0, the figure takes what its labels need.
    double height = 0;
    int dotsPerInch = 300;
    double fontPoints = 9;
    QString title;
    bool usesCodes = false;
    bool isGrey = false;
    bool isTranslated = false;

    /// Figures are laid out in units in which their text is style::textPixels high.
    double unitsPerInch() const;

    /// The least size, in those units, to which crowded labels may shrink.
    int smallestText() const;
};

/// A figure frozen at one size. It holds no widget, so a worker thread may paint it.
struct Drawing {
    QSize size;
    std::function<void(QPainter&)> paint;
    QStringList remarks; ///< What had to give way at this size, for the user.
};

/// Draws at a size in which 0 leaves a side to the figure.
using Drawer = std::function<Drawing(QSize)>;

/// The figure under the style's title, at the style's size. Throws UserError if that is too small for the font.
Drawing compose(const FigureStyle& style, const Drawer& draw);

[[noreturn]] void throwTooSmall();

} // namespace triangulum
