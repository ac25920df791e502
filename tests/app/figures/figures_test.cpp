#include "app/export/figure_export.h"
#include "app/export/safe_file.h"
#include "app/export/table_export.h"
#include "app/figures/heatmap.h"
#include "app/table/user_error.h"
#include "tests/support/oracle.h"
#include "tests/support/tables.h"

#include <QSignalSpy>
#include <QTest>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

void showInFileOrder(Heatmap& heatmap, const TablePtr& table)
{
    heatmap.setContent(table, table->flows, std::make_shared<const Ordering>(identityOrdering(table->size())));
}

bool isOrange(QRgb colour)
{
    return qRed(colour) > qBlue(colour) + 30;
}

TablePtr awkwardTable()
{
    Random random(1);
    Table table = *tableOf(randomWeights(Kind::MixedSizes, 5, random));
    table.sectors = {{u"01"_s, u"=1+1"_s},
                     {u"02"_s, u"R&D <b>50%</b>"_s},
                     {u"1e5"_s, u"Oil, \"raw\""_s},
                     {u"-4"_s, u"'@a_b\\c"_s},
                     {u"NA"_s, u"农业"_s}};
    return std::make_shared<const Table>(std::move(table));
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

    void anExportedTableReadsBackExactly()
    {
        const TablePtr table = awkwardTable();
        const Ordering order{3, 0, 4, 2, 1};
        for (const QString& name : {u"table.csv"_s, u"table.tsv"_s}) {
            exportTable(m_folder.filePath(name), *table, *table->flows, order);
            QVERIFY(readAll(m_folder.filePath(name)).contains("\"'=1+1\""));
            const TablePtr read = importFile(m_folder.filePath(name)).front().get();
            QVERIFY(*read->flows == table->flows->select(order));
            for (int rank = 0; rank < 5; ++rank)
                QVERIFY2(read->sectors[rank] == table->sectors[order[rank]], qPrintable(sectorsText(*read)));
        }
    }

    void labelsStayTextInSvg()
    {
        Heatmap heatmap;
        showInFileOrder(heatmap, awkwardTable());
        exportFigure(m_folder.filePath(u"map.svg"_s), heatmap.drawing(), u"A & <B>"_s);
        QXmlStreamReader svg(readAll(m_folder.filePath(u"map.svg"_s)));
        QStringList texts;
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                texts << svg.readElementText();
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QCOMPARE(texts.count(u"R&D <b>50%</b>"_s), 2);
    }

    void aLargeHeatmapIsNeverJpeg()
    {
        Random random(1);
        Heatmap heatmap;
        showInFileOrder(heatmap, tableOf(randomWeights(Kind::Sparse, 260, random)));
        exportFigure(m_folder.filePath(u"map.pdf"_s), heatmap.drawing(), {});
        const QByteArray pdf = readAll(m_folder.filePath(u"map.pdf"_s));
        QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/Image") && pdf.contains("/Font"));
        QVERIFY(!pdf.contains("DCTDecode"));
    }

    void aPngShowsTheCellsWhereTheyBelong()
    {
        Matrix flows(2);
        flows(1, 0) = 5;
        Heatmap heatmap;
        showInFileOrder(heatmap, tableOf(flows));
        const Drawing drawing = heatmap.drawing();
        const QPointF feedback = heatmap.cells().place({0, 1, 1, 1}).center();
        const QPointF forward = heatmap.cells().place({1, 0, 1, 1}).center();
        exportFigure(m_folder.filePath(u"map.png"_s), drawing, {});
        const QImage image = QImage(m_folder.filePath(u"map.png"_s)).scaled(drawing.size);
        QVERIFY(isOrange(image.pixel(feedback.toPoint())));
        QVERIFY(!isOrange(image.pixel(forward.toPoint())));
    }

    void aFailedWriteLeavesTheOldFile()
    {
        const QString path = writeFile(m_folder, u"old.csv"_s, "old");
        const auto failMidway = [](QIODevice& file) {
            file.write("new");
            throw Cancelled();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeSafely(path, failMidway));
        QCOMPARE(readAll(path), "old");
        QVERIFY_THROWS_EXCEPTION(UserError, writeSafely(m_folder.filePath(u"no/such.csv"_s), [](QIODevice&) {}));
    }

private:
    QTemporaryDir m_folder;
};

QTEST_MAIN(FiguresTest)
#include "figures_test.moc"
