#pragma once

#include <QSize>
#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

class QPainter;

namespace triangulum {

/// A size that journals print, or a slide. Lengths are in centimetres.
struct PagePreset {
    const char* id = ""; ///< As the command line spells it.
    double width = 0;
    double height = 0;
    bool isHeightExact = false; ///< Otherwise the figure takes no more of it than it needs.
    double fontPoints = 9;
};

inline constexpr std::array<PagePreset, 4> pagePresets{
    {{"page", 17.5, 23}, {"column", 8.5, 23, false, 8}, {"landscape", 23, 16}, {"slide", 25.4, 14.3, true, 14}}};

/// How a figure is to look in print.
struct FigureStyle {
    static constexpr double leastFontPoints = 5;
    static constexpr double mostFontPoints = 24;
    static constexpr int leastDotsPerInch = 72;
    static constexpr int mostDotsPerInch = 1200;
    static constexpr double mostInches = 100;
    static constexpr double centimetresPerInch = 2.54;

    double width = pagePresets[0].width / centimetresPerInch; ///< In inches, like the heights.
    double height = 0;                                        ///< With 0, the figure takes what it needs.
    int dotsPerInch = 300;
    double fontPoints = 9;
    QString title;
    bool usesCodes = false;
    bool isGrey = false;
    bool isTranslated = false;
    double mostHeight = pagePresets[0].height / centimetresPerInch; ///< Where the height is left to the figure.
    bool hasKey = true;    ///< Of the names that find no room beside their rows.
    QString fontFamily;    ///< Empty for the system's.
    QStringList calledOut; ///< The codes or names of sectors that a heatmap marks and names.

    void setPreset(const PagePreset& preset);

    /// As wide as a journal's column, where a matrix needs nearly all of the width.
    bool isNarrow() const { return width * centimetresPerInch < 11; }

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

/// The room for a figure, in its units.
struct FigureRoom {
    int width = 0;
    int height = 0;
    bool isHeightExact = false; ///< Otherwise the figure may take less.

    /// For a figure that would like this height.
    int heightFor(double wanted) const
    {
        return isHeightExact ? height : std::min(height, static_cast<int>(std::ceil(wanted)));
    }
};

using Drawer = std::function<Drawing(FigureRoom)>;

/// The figure under the style's title, at the style's size and in its font. Throws UserError if that is too small for
/// the font.
Drawing compose(const FigureStyle& style, const Drawer& draw);

[[noreturn]] void throwTooSmall();

} // namespace triangulum
