#include "app/export/figure_export.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// That of the screen, so that recorded text needs no scaling of its own.
constexpr int vectorDotsPerInch = 96;
constexpr double mostPixels = 250e6;

void paintOn(QPaintDevice& device, const Drawing& drawing, double scale)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRect({}, drawing.size), Qt::white);
    drawing.paint(painter);
}

void writePdf(QIODevice& file, const Drawing& drawing, const FigureStyle& style)
{
    // A page has whole points, so the figure shrinks by a hair where it must.
    const QSize points = (QSizeF(drawing.size) * 72 / style.unitsPerInch()).toSize();
    const double pointsPerUnit =
        QSizeF(drawing.size).scaled(points, Qt::KeepAspectRatio).width() / drawing.size.width();
    QPdfWriter writer(&file);
    writer.setTitle(style.title);
    writer.setCreator(u"Triangulum"_s);
    writer.setResolution(vectorDotsPerInch);
    writer.setPageSize(QPageSize(points, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOn(writer, drawing, pointsPerUnit * vectorDotsPerInch / 72);
}

#ifdef QT_SVG_LIB
void writeSvg(QIODevice& file, const Drawing& drawing, const FigureStyle& style)
{
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    // Before 6.5, Qt writes the title as it is, markup and all.
    const QString title = style.title.isEmpty() ? u"Triangulum"_s : Text::printable(style.title);
    generator.setTitle(QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? title.toHtmlEscaped() : title);
    generator.setDescription(u"Made with Triangulum"_s);
    generator.setResolution(vectorDotsPerInch);
    generator.setSize(drawing.size * (vectorDotsPerInch / style.unitsPerInch()));
    generator.setViewBox(QRect({}, drawing.size));
    paintOn(generator, drawing, 1);
}
#endif

void writePng(QIODevice& file, const Drawing& drawing, const FigureStyle& style)
{
    const double pixelsPerUnit = style.width > 0 ? style.width * style.dotsPerInch / drawing.size.width()
                                                 : style.dotsPerInch / style.unitsPerInch();
    QImage image = rasterised(drawing, pixelsPerUnit);
    const int dotsPerMetre = qRound(100 * style.dotsPerInch / FigureStyle::centimetresPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    // Qt's encoder leaks when a write fails, so it writes to memory.
    QBuffer encoded;
    if (!image.save(&encoded, "PNG"))
        throw UserError(Text::tr("The picture cannot be written: %1.").arg(encoded.errorString()));
    file.write(encoded.data());
}

} // namespace

QStringList figureFormats()
{
#ifdef QT_SVG_LIB
    return {u"pdf"_s, u"svg"_s, u"png"_s};
#else
    return {u"pdf"_s, u"png"_s};
#endif
}

QImage rasterised(const Drawing& drawing, double pixelsPerUnit)
{
    const QSizeF size = QSizeF(drawing.size) * pixelsPerUnit;
    QImage image(size.width() * size.height() <= mostPixels ? size.toSize() : QSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw UserError(Text::tr("The picture would have too many pixels. Choose a lower resolution, or PDF."));
    image.fill(Qt::white);
    paintOn(image, drawing, pixelsPerUnit);
    return image;
}

void writeFigure(QIODevice& file, const QString& format, const Drawing& drawing, const FigureStyle& style)
{
    Q_ASSERT(figureFormats().contains(format));
    if (format == u"pdf")
        writePdf(file, drawing, style);
#ifdef QT_SVG_LIB
    else if (format == u"svg")
        writeSvg(file, drawing, style);
#endif
    else
        writePng(file, drawing, style);
}

} // namespace triangulum
