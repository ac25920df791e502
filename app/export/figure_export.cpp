#include "app/export/figure_export.h"

#include "app/export/safe_file.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int pngDotsPerInch = 288;

void paintOn(QPaintDevice& device, const Drawing& drawing, double scale = 1)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRect({}, drawing.size), Qt::white);
    drawing.paint(painter);
}

void writePdf(QIODevice& file, const Drawing& drawing, const QString& title)
{
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator(u"Triangulum"_s);
    writer.setResolution(Drawing::unitsPerInch);
    writer.setPageSize(
        QPageSize(QSizeF(drawing.size) / Drawing::unitsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOn(writer, drawing);
}

void writeSvg(QIODevice& file, const Drawing& drawing, const QString& title)
{
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    // Qt 6.4 writes the title as it is, markup and all.
    generator.setTitle(QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? QString(title).remove(u'<').remove(u'>').remove(u'&')
                                                              : title);
    generator.setDescription(u"Made with Triangulum"_s);
    generator.setResolution(Drawing::unitsPerInch);
    generator.setSize(drawing.size);
    generator.setViewBox(QRect({}, drawing.size));
    paintOn(generator, drawing);
}

void writePng(QIODevice& file, const Drawing& drawing, const QString& title)
{
    constexpr double scale = static_cast<double>(pngDotsPerInch) / Drawing::unitsPerInch;
    QImage image(drawing.size * scale, QImage::Format_RGB32);
    paintOn(image, drawing, scale);
    const int dotsPerMetre = qRound(pngDotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText(u"Title"_s, title);
    if (!image.save(&file, "PNG"))
        throw UserError(Text::tr("The picture cannot be written: %1.").arg(file.errorString()));
}

} // namespace

QStringList figureExtensions()
{
    return {u"pdf"_s, u"svg"_s, u"png"_s};
}

void exportFigure(const QString& path, const Drawing& drawing, const QString& title)
{
    const QString extension = requireExtension(path, figureExtensions());
    writeSafely(path, [&](QIODevice& file) {
        if (extension == u"pdf")
            writePdf(file, drawing, title);
        else if (extension == u"svg")
            writeSvg(file, drawing, title);
        else
            writePng(file, drawing, title);
    });
}

} // namespace triangulum
