#include "app/figures/heatmap.h"
#include "solverlib/model/random.h"
#include "tests/support/oracle.h"
#include "tests/support/tables.h"

#include <QSignalSpy>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

bool isOrange(QRgb colour)
{
    return qRed(colour) > qBlue(colour) + 30;
}

} // namespace

class FiguresTest : public QObject
{
    Q_OBJECT

private slots:
    void everyFeedbackFlowShowsWhereCellsOutnumberPixels()
    {
        constexpr int size = 1435;
        Matrix flows(size);
        for (int i = 0; i < size; ++i)
            for (int j = i; j < size; ++j)
                flows(i, j) = 1e6;
        // Tiny, and each right beside the diagonal's large flows.
        int placed = 0;
        for (int i = 7; i < size; i += 19, ++placed)
            flows(i, i - 1) = 1;
        const HeatmapCells cells{std::make_shared<const Matrix>(flows),
                                 std::make_shared<const Ordering>(identityOrdering(size)),
                                 FlowScale(FlowSizes(flows), ScaleKind::Logarithmic), QRectF(0, 0, size, size)};
        for (const int pixels : {300, 417, 1434, 1435}) {
            const QImage image = cells.reduced(pixels);
            int shown = 0;
            for (int y = 0; y < pixels; ++y)
                for (int x = 0; x < pixels; ++x)
                    shown += isOrange(image.pixel(x, y)) ? 1 : 0;
            QCOMPARE(shown, placed);
        }
    }

    void aPixelShowsTheStrongestOfItsCells()
    {
        constexpr int size = 120;
        constexpr int step = 3;
        Random random(1);
        Matrix flows(size);
        for (int cell = 0; cell < 3000; ++cell)
            flows(random.below(size), random.below(size)) = random.below(1000) - 10;
        Ordering order = identityOrdering(size);
        random.shuffle(order);
        const FlowScale scale(FlowSizes{flows}, ScaleKind::Linear);
        const HeatmapCells cells{std::make_shared<const Matrix>(flows), std::make_shared<const Ordering>(order), scale,
                                 QRectF(7, 20, 90, 90)};
        const QImage image = cells.reduced(90 / step);
        for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
            const QPoint at(pixel % image.width(), pixel / image.width());
            std::pair strongest{Side::Forward, 0.0};
            bool hasNegative = false;
            for (int cell = 0; cell < step * step; ++cell) {
                const int i = 20 + step * at.y() + cell / step;
                const int j = 7 + step * at.x() + cell % step;
                const double flow = flows(order[i], order[j]);
                hasNegative = hasNegative || flow < 0;
                if (flow > 0)
                    strongest = std::max(strongest, {i < j    ? Side::Forward
                                                     : i == j ? Side::Diagonal
                                                              : Side::Feedback,
                                                     flow});
            }
            if (hasNegative || strongest.second > 0)
                QCOMPARE(image.pixel(at),
                         hasNegative ? qRgb(0, 0, 0) : scale.colour(strongest.first, scale.depth(strongest.second)));
        }
    }

    void theScaleIgnoresTheDiagonal()
    {
        Matrix flows(2, 1e9);
        flows(0, 1) = 1000;
        flows(1, 0) = -10;
        const FlowScale logarithmic(FlowSizes{flows}, ScaleKind::Logarithmic);
        QCOMPARE(logarithmic.depth(100), 0.5);
        QCOMPARE(logarithmic.depth(1e9), 1.0);
        QVERIFY(logarithmic.hasNegatives());
        QCOMPARE(FlowScale(FlowSizes(flows), ScaleKind::Linear).depth(100), 0.1);
    }

    void hoverZoomAndPanFollowThePointer()
    {
        Matrix flows(20);
        flows(17, 2) = 42;
        const TablePtr table = tableOf(flows);
        Ordering reversed = identityOrdering(20);
        std::ranges::reverse(reversed);
        Heatmap heatmap;
        StudyTable shown(table);
        shown.orderings.front().order = std::make_shared<const Ordering>(reversed);
        heatmap.setContent(shown, shown.orderings.front(), {});
        heatmap.resize(800, 600);
        heatmap.show();
        QVERIFY(QTest::qWaitForWindowExposed(&heatmap));
        QTRY_VERIFY(heatmap.cells().frame.width() > 300);
        QCOMPARE(heatmap.cells().frame.width(), heatmap.cells().frame.height());

        const QSignalSpy hovered(&heatmap, &Heatmap::hovered);
        const QPoint cell = heatmap.cells().place({17, 2, 1, 1}).center().toPoint();
        QTest::mouseMove(heatmap.windowHandle(), cell);
        QTRY_VERIFY(!hovered.isEmpty());
        QCOMPARE(hovered.last().first().toString(), u"S17 → S2: 42"_s);

        QWidget* canvas = heatmap.focusProxy();
        QTest::keyClick(canvas, Qt::Key_Plus);
        const QRectF zoomed = heatmap.cells().view;
        QVERIFY(zoomed.width() < 20);
        QTest::mousePress(heatmap.windowHandle(), Qt::LeftButton, {}, cell);
        QTest::mouseMove(heatmap.windowHandle(), cell - QPoint(20, 0));
        QTest::mouseRelease(heatmap.windowHandle(), Qt::LeftButton, {}, cell - QPoint(20, 0));
        QVERIFY(heatmap.cells().view.left() > zoomed.left());
        QTest::keyClick(canvas, Qt::Key_0);
        QCOMPARE(heatmap.cells().view, QRectF(0, 0, 20, 20));
    }
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
