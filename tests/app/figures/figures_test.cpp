#include "app/figures/heatmap.h"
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
                                 FlowScale(flows, ScaleKind::Logarithmic), QRectF(0, 0, size, size)};
        for (const int pixels : {300, 417, 1434, 1435}) {
            const QImage image = cells.reduced(pixels);
            int shown = 0;
            for (int y = 0; y < pixels; ++y)
                for (int x = 0; x < pixels; ++x)
                    shown += isOrange(image.pixel(x, y)) ? 1 : 0;
            QCOMPARE(shown, placed);
        }
    }

    void theScaleIgnoresTheDiagonal()
    {
        Matrix flows(2, 1e9);
        flows(0, 1) = 1000;
        flows(1, 0) = -10;
        const FlowScale logarithmic(flows, ScaleKind::Logarithmic);
        QCOMPARE(logarithmic.depth(100), 0.5);
        QCOMPARE(logarithmic.depth(1e9), 1.0);
        QVERIFY(logarithmic.hasNegatives());
        QCOMPARE(FlowScale(flows, ScaleKind::Linear).depth(100), 0.1);
    }

    void hoverZoomAndPanFollowThePointer()
    {
        Matrix flows(20);
        flows(17, 2) = 42;
        const TablePtr table = tableOf(flows);
        Ordering reversed = identityOrdering(20);
        std::ranges::reverse(reversed);
        Heatmap heatmap;
        heatmap.setContent(table, table->flows, std::make_shared<const Ordering>(reversed));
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
