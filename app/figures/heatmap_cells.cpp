#include "app/figures/heatmap_cells.h"

#include "app/figures/style.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

constexpr QRgb negativeSpeck = 0xff000000;

struct Span {
    int first;
    int end;
};

Span ranksBetween(double from, double to, int size)
{
    const int first = std::clamp(static_cast<int>(std::floor(from + 1e-9)), 0, size - 1);
    return {first, std::clamp(static_cast<int>(std::ceil(to - 1e-9)), first + 1, size)};
}

/// The ranks that each pixel shows: all whose centres it covers, or else the one under its own centre.
std::vector<Span> ranksByPixel(double start, double length, int pixels, int size)
{
    std::vector<Span> spans;
    const double step = length / pixels;
    for (int pixel = 0; pixel < pixels; ++pixel) {
        const double from = start + pixel * step;
        spans.push_back(step <= 1 ? ranksBetween(from + step / 2, from + step / 2, size)
                                  : ranksBetween(std::round(from), std::round(from + step), size));
        if (step <= 1)
            spans.back().end = spans.back().first + 1;
    }
    return spans;
}

} // namespace

Side HeatmapCells::sideOf(int row, int column) const
{
    if (row == column)
        return Side::Diagonal;
    return (row < column) != isReversed ? Side::Forward : Side::Feedback;
}

QRectF HeatmapCells::place(const QRectF& ranks) const
{
    const QRectF seen = ranks & view;
    const double zoom = frame.width() / view.width();
    return seen.isEmpty() ? QRectF()
                          : QRectF(frame.topLeft() + (seen.topLeft() - view.topLeft()) * zoom, seen.size() * zoom);
}

void HeatmapCells::paint(QPainter& painter, Medium medium) const
{
    // On screen, a rectangle for each of many cells is slow.
    const double mostCellsAcross = medium == Medium::Paper ? mostShapesAcross : frame.width() / 7;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (view.width() <= mostCellsAcross) {
        paintTriangle(painter, false);
        paintEachCell(painter);
    } else if (medium == Medium::Screen) {
        painter.drawImage(frame, reduced(static_cast<int>(frame.width() * painter.device()->devicePixelRatio())));
    } else {
        // Several pixels a cell keep the edges sharp in viewers that smooth images.
        constexpr int mostPixels = 3000;
        const auto cells = static_cast<int>(std::ceil(view.width()));
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(frame, reduced(std::min(mostPixels, cells * std::max(1, 2000 / cells))));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintTriangle(painter, true);
    painter.restore();
}

void HeatmapCells::paintImage(QPainter& painter, const QImage& image, const QRectF& ranks) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintTriangle(painter, false);
    if (const QRectF seen = ranks & view; !image.isNull() && !seen.isEmpty()) {
        const double zoom = image.width() / ranks.width();
        painter.drawImage(place(seen), image, QRectF((seen.topLeft() - ranks.topLeft()) * zoom, seen.size() * zoom));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintTriangle(painter, true);
    painter.restore();
}

void HeatmapCells::paintTriangle(QPainter& painter, bool isOutline) const
{
    // The staircase above the diagonal, or its mirror image, pressed into the view.
    const double zoom = frame.width() / view.width();
    const auto corner = [&](double x, double y) {
        if (isReversed)
            std::swap(x, y);
        const QPointF seen(std::clamp(x, view.left(), view.right()), std::clamp(y, view.top(), view.bottom()));
        return frame.topLeft() + (seen - view.topLeft()) * zoom;
    };
    const int size = flows->size();
    QPolygonF outline{corner(1, 0)};
    if (zoom >= 2) {
        for (int rank = 1; rank < size; ++rank)
            outline << corner(rank, rank) << corner(rank + 1, rank);
    } else {
        const QRectF upright = isReversed ? QRectF(view.top(), view.left(), view.height(), view.width()) : view;
        const double first = std::clamp(std::max(upright.top(), upright.left() - 1), 0.0, size - 1.0);
        const double last = std::clamp(std::min(upright.bottom(), upright.right() - 1), first, size - 1.0);
        outline << corner(first + 1, first) << corner(last + 1, last) << corner(size, size - 1);
    }
    outline << corner(size, 0);
    outline.erase(std::unique(outline.begin(), outline.end()), outline.end());

    painter.setPen(isOutline ? QPen(scale.isGrey() ? QColor(Qt::black) : style::forward,
                                    zoom >= 8 || scale.isGrey() ? 1.2 : 0.7, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin)
                             : QPen(Qt::NoPen));
    painter.setBrush(isOutline ? QBrush() : QBrush(QColor(scale.tint())));
    painter.drawPolygon(outline);
}

void HeatmapCells::paintEachCell(QPainter& painter) const
{
    const Span rows = ranksBetween(view.top(), view.bottom(), flows->size());
    const Span columns = ranksBetween(view.left(), view.right(), flows->size());
    // In greyscale, feedback flows are dots. One that the edge of the view cuts stays a square.
    const auto isDot = [&](int i, int j) {
        return scale.isGrey() && sideOf(i, j) == Side::Feedback && view.contains(QRectF(j, i, 1, 1));
    };
    const auto flowAt = [&](int i, int j) { return (*flows)((*order)[i], (*order)[j]); };
    const auto isSquare = [&](int i, int j) {
        return i < rows.end && j < columns.end && flowAt(i, j) != 0 && !isDot(i, j);
    };
    painter.setPen(Qt::NoPen);
    for (int i = rows.first; i < rows.end; ++i) {
        for (int j = columns.first; j < columns.end; ++j) {
            const double flow = flowAt(i, j);
            if (flow == 0)
                continue;
            // Reaching under the neighbours that come next leaves no hairline between cells.
            const bool reachesDown = isSquare(i + 1, j) && (!isSquare(i, j + 1) || isSquare(i + 1, j + 1));
            painter.setBrush(QColor(scale.colour(sideOf(i, j), scale.depth(flow))));
            painter.setRenderHint(QPainter::Antialiasing, isDot(i, j));
            if (isDot(i, j))
                painter.drawEllipse(place(QRectF(j + 0.06, i + 0.06, 0.88, 0.88)));
            else
                painter.drawRect(place(QRectF(j, i, isSquare(i, j + 1) ? 1.2 : 1, reachesDown ? 1.2 : 1)));
            if (flow < 0)
                markNegative(painter, place(QRectF(j, i, 1, 1)), scale.depth(flow));
        }
    }
}

void HeatmapCells::markNegative(QPainter& painter, const QRectF& cell, double depth)
{
    QRectF minus(0, 0, cell.width() * 0.6, std::min(cell.height(), std::max(cell.height() * 0.16, 1.0)));
    minus.moveCenter(cell.center());
    painter.fillRect(minus, depth > 0.7 ? Qt::white : Qt::black);
}

QImage HeatmapCells::reduced(int pixels) const
{
    const std::vector<Span> rows = ranksByPixel(view.top(), view.height(), pixels, flows->size());
    const std::vector<Span> columns = ranksByPixel(view.left(), view.width(), pixels, flows->size());

    // The rows of one line of pixels are first folded into one, in the order of the file, which is the fast way.
    std::vector<double> highest(flows->size());
    std::vector<double> lowest(flows->size());
    const auto fold = [&](Span rowSpan) {
        std::ranges::fill(highest, 0);
        std::ranges::fill(lowest, 0);
        for (int i = rowSpan.first; i < rowSpan.end; ++i) {
            const std::span<const double> row = flows->row((*order)[i]);
            for (std::size_t user = 0; user < row.size(); ++user) {
                highest[user] = std::max(highest[user], row[user]);
                lowest[user] = std::min(lowest[user], row[user]);
            }
        }
    };
    const auto colourOf = [&](Span rowSpan, Span columnSpan) {
        std::pair strongest{Side::Forward, 0.0};
        bool hasNegative = false;
        const auto take = [&](int i, int j, double flow) {
            if (flow > 0)
                strongest = std::max(strongest, std::pair{sideOf(i, j), flow});
        };
        for (int j = columnSpan.first; j < columnSpan.end; ++j) {
            const int user = (*order)[j];
            hasNegative = hasNegative || lowest[user] < 0;
            // Where the diagonal crosses those rows, their cells lie on different sides of it.
            if (j < rowSpan.first || j >= rowSpan.end)
                take(rowSpan.first, j, highest[user]);
            else
                for (int i = rowSpan.first; i < rowSpan.end; ++i)
                    take(i, j, (*flows)((*order)[i], user));
        }
        if (hasNegative)
            return negativeSpeck;
        if (strongest.second == 0)
            return sideOf(rowSpan.first, columnSpan.first) == Side::Forward ? scale.tint() : qRgb(255, 255, 255);
        return scale.colour(strongest.first, scale.depth(strongest.second));
    };

    QImage image(pixels, pixels, QImage::Format_RGB32);
    for (int y = 0; y < pixels; ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        if (y > 0 && rows[y].first == rows[y - 1].first && rows[y].end == rows[y - 1].end) {
            std::copy_n(reinterpret_cast<const QRgb*>(image.constScanLine(y - 1)), pixels, line);
            continue;
        }
        fold(rows[y]);
        for (int x = 0; x < pixels; ++x)
            line[x] = x > 0 && columns[x].first == columns[x - 1].first && columns[x].end == columns[x - 1].end
                          ? line[x - 1]
                          : colourOf(rows[y], columns[x]);
    }
    return image;
}

} // namespace triangulum
