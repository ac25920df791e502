#include "app/base/application.h"
#include "app/base/user_error.h"
#include "app/export/exports.h"
#include "app/export/figure_export.h"
#include "app/study/document/moves.h"
#include "app/study/document/uncertainty.h"
#include "app/study/runs/run_plan.h"
#include "app/table/generators.h"
#include "solverlib/methods/registry.h"
#include "tests/support/runs.h"
#include "tests/support/system.h"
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
    double smallest = INFINITY; ///< The height of the smallest text, in the drawing's units.
    QRectF largestSquare;

    QString allText() const
    {
        QStringList all;
        for (const auto& [text, outline] : texts)
            all << text;
        return all.join(u' ');
    }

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
    void drawRects(const QRectF* rectangles, int) override
    {
        if (rectangles->width() == rectangles->height() && rectangles->width() > largestSquare.width())
            largestSquare = *rectangles;
    }
    void drawRects(const QRect*, int) override {}
    void drawPath(const QPainterPath&) override {}
    void drawPolygon(const QPointF*, int, PolygonDrawMode) override {}
    void drawPolygon(const QPoint*, int, PolygonDrawMode) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    void drawTextItem(const QPointF& at, const QTextItem& item) override
    {
        smallest =
            std::min(smallest, item.font().pixelSize() * std::sqrt(std::abs(painter()->transform().determinant())));
        const double height = 0.75 * item.font().pixelSize();
        const QRectF box(at.x() + 0.2, at.y() - height, item.width() - 0.4, 1.15 * height);
        texts.emplace_back(item.text(), painter()->transform().map(QPolygonF(box)));
    }
};

FigureStyle presetOf(std::string_view id, bool isGrey = false)
{
    FigureStyle style{.isGrey = isGrey};
    style.setPreset(*std::ranges::find(pagePresets, id, &PagePreset::id));
    return style;
}

QString layoutFault(const Drawing& drawing, const FigureStyle& style)
{
    const TextFinder found(drawing);
    if (found.smallest * 72 / style.unitsPerInch() < 4.999)
        return u"Text under 5 points"_s;
    if (drawing.size.height() > std::max(style.height, style.mostHeight) * style.unitsPerInch() + 1)
        return u"Taller than the page"_s;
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
            presetOf("page"),
            presetOf("page", true),
            presetOf("column"),
            presetOf("column", true),
            presetOf("landscape"),
            presetOf("slide"),
            {.width = 3.35, .fontPoints = 7, .title = title},
            {.width = 6.9, .usesCodes = true},
            {.width = 6.9, .height = 4, .fontPoints = 8, .title = title, .isGrey = true},
            {.height = 5}};
        for (const auto& [years, size] : {std::pair{2, 2}, {2, 13}, {6, 15}, {22, 30}, {2, 50}, {2, 105}, {2, 598}}) {
            const Comparison subject = yearsOf(years, size, wordySector);
            for (const Export& kind : allExports())
                for (const FigureStyle& style : styles)
                    if (const QString fault = kind.draw ? layoutFault(kind.draw({subject, style}), style) : QString();
                        !fault.isEmpty())
                        QTest::qFail(qPrintable(u"%1 of %2 years, %3 sectors, style %4: %5"_s.arg(kind.name)
                                                    .arg(years)
                                                    .arg(size)
                                                    .arg(&style - styles.data())
                                                    .arg(fault)),
                                     __FILE__, __LINE__);
        }
    }

    void theMatrixFillsAColumn()
    {
        for (const int size : {13, 50, 105, 598}) {
            for (const char* id : {"heatmap", "before-after"}) {
                FigureStyle style = presetOf("column");
                style.calledOut = {wordySector(5).code};
                const Drawing drawing = findExport(id).draw({yearsOf(1, size, wordySector), style});
                QVERIFY(TextFinder(drawing).largestSquare.width() >= 0.75 * drawing.size.width());
            }
        }
        QVERIFY_THROWS_EXCEPTION(UserError, findExport("heatmap").draw({yearsOf(1, 15, wordySector), {.width = 1}}));
    }

    void everySectorIsNamedOrOnlyThoseCalledOut()
    {
        for (const auto& [size, areAllNamed] : {std::pair{13, true}, {105, true}, {598, false}}) {
            FigureStyle style = presetOf("page");
            style.calledOut = {wordySector(6).code};
            const Drawing drawing = findExport("heatmap").draw({yearsOf(1, size, wordySector), style});
            const QString text = TextFinder(drawing).allText().simplified() + u' ';
            for (int sector = 0; sector < size; ++sector)
                QCOMPARE(text.contains(u"goods %1 "_s.arg(sector)), areAllNamed || sector == 6);
            QCOMPARE(drawing.remarks.join(u' ').contains(u"Key to the Ranks"_s), !areAllNamed);
        }
    }

    void moversKeepTheirNames()
    {
        const Comparison subject = yearsOf(2, 105, wordySector);
        const QString text = TextFinder(findExport("slope-chart").draw({subject, presetOf("column")})).allText() + u' ';
        const std::vector<int> movers = Moves(subject).movers;
        QCOMPARE(movers.size(), Moves::mostMovers);
        for (const int mover : movers)
            QVERIFY(text.contains(u"goods %1 "_s.arg(subject.match.shared[0][mover])));
    }

    void blocksAreNamedOrHaveAKey()
    {
        Table source = *tableOf(inventedEconomy(30, 1));
        source.blocks = Grouping{
            {{u"Farming and all that goes with it"_s, u"Farming and all that goes with it"_s}, {u"Rest"_s, u"Rest"_s}},
            std::vector(30, 1)};
        std::fill_n(source.blocks->groupOf.begin(), 10, 0);
        const StudyTable table(std::make_shared<const Table>(source));
        for (const char* preset : {"page", "column"}) {
            const Drawing drawing =
                findExport("heatmap").draw({Comparison({{table, table.orderings[0]}}), presetOf(preset)});
            QCOMPARE(layoutFault(drawing, presetOf(preset)), QString());
            QVERIFY(TextFinder(drawing).allText().contains(u"Farming and all that goes with it"_s));
        }
    }

    void aColourBarHasOneStyleOfNumber()
    {
        for (const double largest : {0.3, 3e-9}) {
            Matrix flows(2);
            flows(0, 1) = largest;
            flows(1, 0) = largest / 1e5;
            const StudyTable table(tableOf(flows));
            const QString text =
                TextFinder(findExport("heatmap").draw(
                               {.subject = Comparison({{table, table.orderings[0]}}), .scale = ScaleKind::Logarithmic}))
                    .allText();
            QCOMPARE(text.contains(u"0.000"_s), largest > 0.1);
            QCOMPARE(text.contains(u"e-"_s, Qt::CaseInsensitive), largest < 0.1);
        }
    }

    void theFontIsChosenAndMissingLettersAreRemarked()
    {
        const Comparison plain = yearsOf(1, 3, wordySector);
        QVERIFY(exported("heatmap", {plain, {.fontFamily = u"DejaVu Serif"_s}}, u"map.pdf"_s).contains("DejaVuSerif"));
        QVERIFY(!exported("heatmap", {plain}, u"map.pdf"_s).contains("DejaVuSerif"));
        QVERIFY(findExport("heatmap").drawing({plain}).remarks.filter(u"No installed font"_s).isEmpty());
        // No font has a letter that Unicode has not assigned.
        const Comparison exotic = yearsOf(1, 3, [](int index) {
            return Sector{QString::number(index), u"Tea \u0378"_s};
        });
        QVERIFY(findExport("heatmap").drawing({exotic}).remarks.join(u' ').contains(u"No installed font"_s));
    }

    void labelsStayTextInSvg()
    {
        SKIP_WITHOUT_SVG();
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
            QVERIFY(!hasSvg ||
                    exported(kind.id, request, u"figure.svg"_s).contains("width=\"127mm\" height=\"101.6mm\""));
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
        SKIP_WITHOUT_SVG();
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
            for (const bool isReversed : {false, true}) {
                const Drawing drawing =
                    findExport("heatmap").draw({Comparison({{table, table.orderings[0], Convention(isReversed)}})});
                const QImage image = rasterised(drawing, 1);
                const QRectF square = TextFinder(drawing).largestSquare;
                const QPointF corner(square.width() / 4, -square.height() / 4);
                const QRgb feedback = image.pixel((square.center() + (isReversed ? corner : -corner)).toPoint());
                const QRgb forward = image.pixel((square.center() + (isReversed ? -corner : corner)).toPoint());
                QCOMPARE(qRed(feedback) > qBlue(feedback) + 30, !isForward);
                QCOMPARE(qBlue(forward) > qRed(forward) + 30, isForward);
            }
        }
    }
};

QTEST_MAIN(PrintTest)
#include "print_test.moc"
