#include "app/figures/style.h"

#include "app/base/text.h"

#include <QGlyphRun>
#include <QPainter>
#include <QTextLayout>

#include <array>

namespace triangulum::style {

namespace {

// A pointer, as MinGW destroys a thread's objects after it has freed their memory.
thread_local const QString* chosenFamily = nullptr;

} // namespace

InFont::InFont(QString family) : m_family(std::move(family)), m_before(chosenFamily)
{
    if (!m_family.isEmpty())
        chosenFamily = &m_family;
}

InFont::~InFont()
{
    chosenFamily = m_before;
}

QFont font(int pixels)
{
    QFont font;
    if (chosenFamily)
        font.setFamilies({*chosenFamily});
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QColor series(std::size_t index, bool isGrey)
{
    constexpr std::array<QRgb, 10> colours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
                                           0x56b4e9, 0x222222, 0x7a4fbf, 0x8c6d31, 0x999999};
    constexpr std::array<QRgb, 3> greys{0x000000, 0x707070, 0x404040};
    return {isGrey ? greys[index % greys.size()] : colours[index % colours.size()]};
}

double widthOf(const QString& text, int pixels)
{
    return QFontMetricsF(font(pixels)).horizontalAdvance(text);
}

bool canPrint(const QString& text)
{
    QTextLayout layout(Text::printable(text), font());
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    return std::ranges::none_of(layout.glyphRuns(),
                                [](const QGlyphRun& run) { return run.glyphIndexes().contains(0U); });
}

QStringList wrapped(const QString& text, const QFont& font, double width)
{
    QTextLayout layout(Text::printable(text), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << layout.text().mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

void drawText(QPainter& painter, QPointF anchor, const QString& text, Qt::Alignment side)
{
    const int pixels = painter.font().pixelSize();
    const double width = QFontMetricsF(painter.font()).horizontalAdvance(text);
    const double share = side == Qt::AlignRight ? 1 : side == Qt::AlignHCenter ? 0.5 : 0;
    painter.drawText(anchor + QPointF(-share * width, 0.36 * pixels), text);
}

} // namespace triangulum::style
