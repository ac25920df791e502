#include "app/export/report.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/export/command_line.h"
#include "app/export/facts.h"
#include "app/figures/convergence.h"
#include "app/figures/heatmap_figure.h"
#include "app/figures/range_figure.h"
#include "app/figures/style.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/document/uncertainty.h"
#include "app/study/document/wording.h"

#include <QFontDatabase>
#include <QPainter>
#include <QPdfWriter>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

// An A4 page, in units of which a figure with text of 9 points has 96 an inch.
constexpr int unitsPerInch = 96;
constexpr double textWidth = 640;
constexpr double textHeight = 950;
constexpr double linePitch = 16;
constexpr std::size_t mostFeedbackFlows = 20;

QFont bold(int pixels)
{
    QFont font = style::font(pixels);
    font.setBold(true);
    return font;
}

struct Column {
    double width = 0;
    Qt::Alignment side = Qt::AlignLeft;
};

/// Lays text and figures out down the pages. Nothing is ever taken for markup.
class Pages
{
public:
    Pages(QPdfWriter& writer, const JobControl& control) : m_writer(writer), m_control(control), m_painter(&writer)
    {
        beginPage();
    }

    void paragraph(const QString& text, const QFont& font = style::font())
    {
        for (const QString& line : style::wrapped(text, font, textWidth))
            write(line, font);
    }

    void write(const QString& line, const QFont& font)
    {
        const double pitch = linePitch * font.pixelSize() / style::textPixels;
        makeRoom(pitch);
        m_painter.setFont(font);
        style::drawText(m_painter, {0, m_y + pitch / 2}, line);
        m_y += pitch;
    }

    /// It stays on one page with the start of what follows.
    void heading(const QString& text, double following = 4 * linePitch)
    {
        m_y += 1.2 * linePitch;
        makeRoom(2 * linePitch + following);
        paragraph(text, bold(15));
        m_y += 4;
    }

    /// The headings, if there are any, are repeated on each page.
    void table(const std::vector<Column>& columns, const QStringList& headings, const QList<QStringList>& rows)
    {
        for (const QStringList& cells : rows) {
            const QList<QStringList> lines = wrap(columns, cells, style::font());
            const bool isAtTop = makeRoom(heightOf(lines));
            if (!headings.isEmpty() && (isAtTop || &cells == rows.data()))
                row(columns, wrap(columns, headings, bold(style::textPixels)), bold(style::textPixels));
            row(columns, lines, style::font());
        }
    }

    void figure(const QString& title, const Drawing& drawing)
    {
        const double scale =
            std::min({1.0, textWidth / drawing.size.width(), (textHeight - 5 * linePitch) / drawing.size.height()});
        heading(title, scale * drawing.size.height());
        m_painter.save();
        m_painter.translate(0, m_y);
        m_painter.scale(scale, scale);
        drawing.paint(m_painter);
        m_painter.restore();
        m_y += scale * drawing.size.height();
    }

private:
    static QList<QStringList> wrap(const std::vector<Column>& columns, const QStringList& cells, const QFont& font)
    {
        QList<QStringList> lines;
        for (std::size_t i = 0; i < columns.size(); ++i)
            lines << style::wrapped(cells[static_cast<int>(i)], font, columns[i].width - 8);
        return lines;
    }

    static double heightOf(const QList<QStringList>& cells)
    {
        return 4 + linePitch * static_cast<double>(std::ranges::max(cells, {}, &QStringList::size).size());
    }

    void row(const std::vector<Column>& columns, const QList<QStringList>& cells, const QFont& font)
    {
        m_painter.setFont(font);
        double left = 0;
        for (int i = 0; i < cells.size(); left += columns[i++].width) {
            const double x = columns[i].side == Qt::AlignRight ? left + columns[i].width - 8 : left;
            for (int line = 0; line < cells[i].size(); ++line)
                style::drawText(m_painter, {x, m_y + 2 + linePitch * (line + 0.5)}, cells[i][line], columns[i].side);
        }
        m_y += heightOf(cells);
        m_painter.fillRect(QRectF(0, m_y, textWidth, 0.6), font.bold() ? style::ink : style::faintRule);
    }

    /// Returns whether that took a new page.
    bool makeRoom(double height)
    {
        if (m_y + height <= textHeight)
            return false;
        m_control.check();
        m_writer.newPage();
        beginPage();
        return true;
    }

    void beginPage()
    {
        m_painter.resetTransform();
        m_painter.translate((m_writer.width() - textWidth) / 2, (m_writer.height() - textHeight) / 2 - linePitch);
        m_painter.setPen(style::ink);
        m_painter.setFont(style::font(10));
        style::drawText(m_painter, {textWidth / 2, textHeight + 2.5 * linePitch}, QString::number(++m_page),
                        Qt::AlignHCenter);
        m_y = 0;
    }

    QPdfWriter& m_writer;
    const JobControl& m_control;
    QPainter m_painter;
    double m_y = 0;
    int m_page = 0;
};

void writeOrdering(Pages& pages, const StudyTable& table, const Ordering& order)
{
    const std::vector<SectorFlows> flows = sectorFlows(*table.weights, order);
    const std::optional<RankRanges> ties = tiesOf(table);
    const auto* uncertainty = table.findings.get<Uncertainty>();
    const auto share = [](std::optional<double> value) { return value ? Text::percent(*value) : u"–"_s; };
    QList<QStringList> rows;
    for (const int sector : table.listed(order)) {
        const bool isRanked = !table.isApart(sector);
        rows.push_back({isRanked ? QString::number(rows.size() + 1) : u"–"_s, table.table->sectors[sector].label()});
        if (uncertainty)
            rows.back() << (isRanked ? wording::ranks(uncertainty->firmness.interval(sector)) : QString());
        if (ties)
            rows.back() << (isRanked ? wording::ranks(ties->ranges[sector]) : QString());
        rows.back() << share(flows[sector].forwardShare()) << share(flows[sector].backwardShare());
    }
    QStringList headings{Text::tr("Rank"), Text::tr("Sector")};
    if (uncertainty)
        headings << Text::tr("Likely ranks");
    if (ties)
        headings << Text::tr("Ties");
    headings << Text::tr("Forward share") << Text::tr("Backward share");
    std::vector<Column> columns(headings.size(), {84, Qt::AlignRight});
    columns[0].width = 52;
    columns[1] = {textWidth - 52 - 84 * static_cast<double>(headings.size() - 2)};
    pages.heading(Text::tr("Sectors, suppliers first"));
    pages.table(columns, headings, rows);
}

void writeFeedback(Pages& pages, const StudyTable& table, const Ordering& order)
{
    const Feedback feedback = feedbackFlows(*table.weights, order, mostFeedbackFlows);
    QList<QStringList> rows;
    for (const auto& [supplier, user, value] : feedback.largest)
        rows.push_back({table.table->sectors[supplier].label(), table.table->sectors[user].label(),
                        Text::number(value, 6), feedback.total > 0 ? Text::percent(value / feedback.total) : u"–"_s});
    pages.heading(Text::tr("Feedback flows, largest first"));
    if (rows.isEmpty())
        pages.paragraph(Text::tr("There are none."));
    pages.table({{225}, {225}, {120, Qt::AlignRight}, {70, Qt::AlignRight}},
                {Text::tr("Supplier"), Text::tr("User"), Text::tr("Flow"), Text::tr("Share")}, rows);
}

void writeCommand(Pages& pages, const StudyTable& table, const NamedOrdering& ordering, const CommandLine& command)
{
    const QStringList& parts = command.parts;
    pages.heading(ordering.run ? Text::tr("To repeat the run") : Text::tr("To triangulate the table"),
                  linePitch * static_cast<double>(3 + parts.size()));
    if (table.table->provenance.file.isEmpty())
        pages.paragraph(Text::tr("Save the pasted cells as a text file first."));
    for (const auto& [name, lines] : command.files)
        pages.paragraph(Text::tr("The file %1 was written beside this report.").arg(name));
    if (ordering.run && ordering.run->method->usesThreads && ordering.run->settings.threads > 1)
        pages.paragraph(Text::tr("With several threads, a run may end at another of equally good orderings, or at "
                                 "another distance from the optimum."));

    // A line is never broken, so that it can be copied.
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setHintingPreference(QFont::PreferNoHinting);
    for (const QString& part : parts) {
        const QString line = Text::printable((part.startsWith(u"triangulum-cli "_s) ? part : u"    "_s + part) +
                                             (&part == &parts.back() ? u""_s : u" \\"_s));
        font.setPixelSize(11);
        while (font.pixelSize() > 2 && QFontMetricsF(font).horizontalAdvance(line) > textWidth)
            font.setPixelSize(font.pixelSize() - 1);
        pages.write(line, font);
    }
}

} // namespace

Report::Report(Compared subject, const FigureStyle& style)
    : m_subject(std::move(subject)), m_isTranslated(style.isTranslated)
{
    const InEnglish english(!m_isTranslated);
    const FigureStyle onPage{.width = textWidth / unitsPerInch,
                             .usesCodes = style.usesCodes,
                             .isGrey = style.isGrey,
                             .isTranslated = style.isTranslated};
    const StudyTable& table = *m_subject.table;
    m_figures.emplace_back(Text::tr("Heatmap"), drawHeatmaps({m_subject}, ScaleKind::Logarithmic, {}, onPage));
    if (table.hasRuns())
        m_figures.emplace_back(Text::tr("Convergence"), Convergence::draw(table, m_subject.ordering->id,
                                                                          Convergence::Clock::Iterations, onPage));
    if (table.findings.get<Uncertainty>())
        m_figures.emplace_back(Text::tr("How firm the ranks are"), drawRankDistribution(m_subject, onPage));
    if (table.findings.get<RankRanges>())
        m_figures.emplace_back(Text::tr("Ties"), drawRankRanges(m_subject, onPage));
}

void Report::write(QIODevice& file, const CommandLine& command, const JobControl& control) const
{
    const InEnglish english(!m_isTranslated);
    const StudyTable& table = *m_subject.table;
    const NamedOrdering& ordering = *m_subject.ordering;
    const QString title = Text::tr("Triangulation of %1").arg(table.name());
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator(u"Triangulum"_s);
    writer.setResolution(unitsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});

    Pages pages(writer, control);
    pages.paragraph(title, bold(21));
    const std::vector<Column> facts{{160}, {textWidth - 160}};
    pages.heading(Text::tr("Result"));
    pages.table(facts, {}, resultFacts(table, ordering));
    pages.heading(Text::tr("Source"));
    pages.table(facts, {}, sourceFacts(table));
    for (const auto& [caption, drawing] : m_figures)
        pages.figure(caption, drawing);
    writeOrdering(pages, table, *ordering.order);
    writeFeedback(pages, table, *ordering.order);
    writeCommand(pages, table, ordering, command);
}

} // namespace triangulum
