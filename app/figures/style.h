#pragma once

#include <QColor>
#include <QFont>

class QPainter;

/// The look that all figures share. They are drawn on white in any palette, as they will be on paper.
namespace triangulum::style {

// Pure greys, so that a figure in greyscale has no trace of colour.
inline const QColor ink(0x26, 0x26, 0x26);
inline const QColor faintInk(0x62, 0x62, 0x62);
inline const QColor rule(0xb9, 0xb9, 0xb9);
inline const QColor faintRule(0xe8, 0xe8, 0xe8);

inline const QColor forward(0x1f, 0x62, 0xa8);

constexpr int textPixels = 12;

// Long headings lean by 60 degrees.
constexpr double leanDegrees = -60;
constexpr double leanSine = 0.866;
constexpr double leanCosine = 0.5;

/// The room that a leaning name takes along its axis.
constexpr double leaningPitch(int pixels)
{
    return pixels / leanSine + 0.4;
}

/// While it lives, font() is of this family on this thread. An empty one changes nothing.
class InFont
{
public:
    explicit InFont(QString family);
    ~InFont();
    Q_DISABLE_COPY_MOVE(InFont)

private:
    QString m_family;
    const QString* m_before;
};

/// Sized in pixels and unhinted, so that text takes the same room on screen and on paper.
QFont font(int pixels = textPixels);

/// The colour of the n-th line of a plot.
QColor series(std::size_t index, bool isGrey = false);

double widthOf(const QString& text, int pixels = textPixels);
/// False if no installed font has one of its letters.
bool canPrint(const QString& text);
QStringList wrapped(const QString& text, const QFont& font, double width);

/// One line, with its middle at the anchor's height, and its left end, right end or centre at the anchor.
void drawText(QPainter& painter, QPointF anchor, const QString& text, Qt::Alignment side = Qt::AlignLeft);

} // namespace triangulum::style
