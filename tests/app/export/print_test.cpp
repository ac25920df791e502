#include "app/base/application.h"
#include "app/base/user_error.h"
#include "app/export/exports.h"
#include "app/export/figure_export.h"
#include "app/study/document/uncertainty.h"
#include "app/study/runs/run_plan.h"
#include "app/table/generators.h"
#include "solverlib/methods/registry.h"
#include "tests/support/runs.h"
#include "tests/support/tables.h"

#include <QPaintEngine>
#include <QPainter>
#include <QTest>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Notes each piece of text that is painted, with the outline of its letters' middle band.
class TextFinder : public QPaintDevice, QPaintEngine
{
public:
    explicit TextFinder(const Drawing& drawing) : QPaintEngine(AllFeatures)
    {
        QPainter painter(this);
        drawing.paint(painter);
    }

    QList<std::pair<QString, QPolygonF>> texts;

private:
    QPaintEngine* paintEngine() const override { return const_cast<TextFinder*>(this); }
    int metric(PaintDeviceMetric metric) const override
    {
        if (metric == PdmDevicePixelRatioScaled)
            return static_cast<int>(devicePixelRatioFScale());
        return metric == PdmDevicePixelRatio ? 1 : metric >= PdmDpiX ? 96 : 10'000;
    }

    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPath(const QPainterPath&) override {}
    void drawPolygon(const QPointF*, int, PolygonDrawMode) override {}
    void drawPolygon(const QPoint*, int, PolygonDrawMode) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawTextItem(const QPointF& at, const QTextItem& item) override
    {
        const double height = 0.75 * item.font().pixelSize();
        const QRectF box(at.x() + 0.2, at.y() - height, item.width() - 0.4, 1.15 * height);
        texts.emplace_back(item.text(), painter()->transform().map(QPolygonF(box)));
    }
};

QString layoutFault(const Drawing& drawing)
{
    const TextFinder found(drawing);
    for (const auto& [text, outline] : found.texts) {
        if (text.contains(u'…') || !QRectF({}, drawing.size).contains(outline.boundingRect()))
            return u"Cut: "_s + text;
        for (const auto& [other, beside] : found.texts)
            if (&beside < &outline && outline.boundingRect().intersects(beside.boundingRect()) &&
                outline.intersects(beside))
                return u"%1 overlaps %2"_s.arg(text, other);
    }
    return found.texts.isEmpty() ? u"No text"_s : QString();
}

/// Years of one economy, with a run and rank ranges each.
Comparison yearsOf(int years, int size, const std::function<Sector(int)>& label)
{
    std::vector<Compared> items;
    for (int year = 0; year < years; ++year) {
        Table source = *tableOf(inventedEconomy(size, year));
        source.name = (size == 15 ? u"The economy of Arcadia in %1"_s : u"%1"_s).arg(2000 + year);
        std::ranges::transform(identityOrdering(size), source.sectors.begin(), label);
        StudyTable table(std::make_shared<const Table>(source));
        table.id = TableId{year};
        carryOut(RunPlan{&methods().front(), {.limits = {.iterations = 3}}}, table);
        table.findings.set(RankRanges{std::vector(size, RankRange{0, size / 2})});
        Draws draws{{.wanted = 20}};
        Random random(year);
        for (Ordering order = *table.best().order; !draws.isComplete();
             moveSector(order, random.below(size), random.below(size)))
            draws.finished.push_back({order, 0.8, true});
        table.findings.set(Uncertainty(draws, table.apart));
        items.emplace_back(table, table.orderings.back());
    }
    return Comparison(std::move(items));
}

Sector wordySector(int index)
{
    return {u"C%1"_s.arg(index), u"Manufacture of "_s.repeated(index % 6) + u"goods %1"_s.arg(index)};
}

QStringList svgTexts(const QByteArray& bytes)
{
    QXmlStreamReader svg(bytes);
    QStringList texts;
    while (!svg.atEnd())
        if (svg.readNext() == QXmlStreamReader::StartElement && (svg.name() == u"text" || svg.name() == u"title"))
            texts << svg.readElementText();
    return svg.hasError() ? QStringList{svg.errorString()} : texts;
}

} // namespace

class PrintTest : public QObject
{
    Q_OBJECT

    QByteArray exported(const char* id, const ExportRequest& request, const QString& name) const
    {
        findExport(id).prepare(request, m_folder.filePath(name))({});
        return readAll(m_folder.filePath(name));
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { setUpApplication(); }

    void noTextIsCutOrOverlaps()
    {
        const QString title = u"The hierarchy of production in a country with a long name, 2000 to 2020"_s;
        const std::vector<FigureStyle> styles{
            {},
            {.width = 3.35, .fontPoints = 7, .title = title},
            {.width = 6.9, .usesCodes = true},
            {.width = 6.9, .height = 4, .fontPoints = 8, .title = title, .isGrey = true},
            {.height = 5}};
        for (const auto& [years, size] : {std::pair{2, 2}, {2, 15}, {6, 15}, {22, 30}, {2, 71}, {2, 401}}) {
            const Comparison subject = yearsOf(years, size, wordySector);
            for (const Export& kind : allExports())
                for (const FigureStyle& style : styles)
                    if (const QString fault = kind.draw ? layoutFault(kind.draw({subject, style})) : QString();
                        !fault.isEmpty())
                        QTest::qFail(qPrintable(u"%1 of %2 years, %3 sectors, style %4: %5"_s.arg(kind.name)
                                                    .arg(years)
                                                    .arg(size)
                                                    .arg(&style - styles.data())
                                                    .arg(fault)),
                                     __FILE__, __LINE__);
        }
    }

    void namesGiveWayToCodesWithARemark()
    {
        const Drawing drawing = findExport("heatmap").draw({yearsOf(1, 15, wordySector), {.width = 3.35}});
        QVERIFY(drawing.remarks.join(u' ').contains(u"codes stand in"_s));
        QVERIFY_THROWS_EXCEPTION(UserError, findExport("heatmap").draw({yearsOf(1, 15, wordySector), {.width = 1}}));
    }

    void labelsStayTextInSvg()
    {
        const std::vector<Sector> awkward = awkwardSectors();
        const ExportRequest request{yearsOf(2, 5,
                                            [&](int index) {
                                                return Sector{awkward[index].code, awkward[index].name + u'\x1b'};
                                            }),
                                    {.title = u"A & <B>"_s}};
        for (const char* id : {"heatmap", "before-after", "side-by-side", "slope-chart", "range-chart"}) {
            const QStringList texts = svgTexts(exported(id, request, u"figure.svg"_s));
            QVERIFY2(texts.contains(u"R&D <b>50%</b>"_s) && texts.count(u"A & <B>"_s) == 2,
                     qPrintable(texts.join(u'|')));
        }
    }

    void everyFormatHasTheSizeAskedFor()
    {
        const ExportRequest request{yearsOf(2, 8, wordySector),
                                    {.width = 5, .height = 4, .dotsPerInch = 100, .fontPoints = 7, .isGrey = true}};
        for (const Export& kind : allExports()) {
            if (!kind.draw)
                continue;
            const QImage image = QImage::fromData(exported(kind.id, request, u"figure.png"_s));
            QCOMPARE(image.size(), QSize(500, 400));
            QVERIFY2(image.allGray(), kind.id);
            QVERIFY(exported(kind.id, request, u"figure.svg"_s).contains("width=\"127mm\" height=\"101.6mm\""));
            QVERIFY(exported(kind.id, request, u"figure.pdf"_s).contains("/MediaBox [0 0 360.000000 288.000000]"));
        }
    }

    void aLargeHeatmapIsNeverJpeg()
    {
        const QByteArray pdf = exported("heatmap", {yearsOf(1, 260, wordySector)}, u"map.pdf"_s);
        QVERIFY(pdf.contains("/Image") && pdf.contains("/Font") && !pdf.contains("DCTDecode"));
    }

    void aZoomedViewHasOnlyWhatIsInSight()
    {
        const Comparison subject = yearsOf(1, 40, wordySector);
        const Ordering& order = *subject.items[0].ordering->order;
        const QByteArray svg = exported(
            "heatmap", {.subject = subject, .style = {.usesCodes = true}, .zoom = {0.5, 0, 0.25}}, u"map.svg"_s);
        const QStringList texts = svgTexts(svg);
        for (int rank = 0; rank < 40; ++rank)
            QCOMPARE(texts.count(wordySector(order[rank]).code), rank < 10 || (rank >= 20 && rank < 30) ? 1 : 0);
        QVERIFY(svg.count("<rect") < 100 + 120);
    }

    void forwardFlowsAreBlueAndFeedbackOrange()
    {
        for (const bool isForward : {true, false}) {
            Matrix flows(2);
            flows(isForward ? 0 : 1, isForward ? 1 : 0) = 5;
            const StudyTable table(tableOf(flows));
            const QImage image = rasterised(findExport("heatmap").draw({Comparison({{table, table.orderings[0]}})}), 1);
            const QRgb below = image.pixel(image.width() / 4, image.height() * 3 / 4);
            const QRgb above = image.pixel(image.width() * 6 / 10, image.height() / 3);
            QCOMPARE(qRed(below) > qBlue(below) + 30, !isForward);
            QCOMPARE(qBlue(above) > qRed(above) + 30, isForward);
        }
    }
};

QTEST_MAIN(PrintTest)
#include "print_test.moc"
