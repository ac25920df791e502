#include "app/export/report.h"
#include "app/export/shell.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/export/command_line.h"
#include "app/export/facts.h"
#include "app/export/report_pages.h"
#include "app/export/report_text.h"
#include "app/figures/convergence.h"
#include "app/figures/heatmap_figure.h"
#include "app/figures/range_figure.h"
#include "app/figures/style.h"
#include "app/prepare/preparation.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/document/uncertainty.h"
#include "app/study/document/wording.h"

#include <QFontDatabase>
#include <QPdfWriter>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr std::size_t mostFeedbackFlows = 20;
constexpr double textWidth = ReportPages::textWidth;
using Column = ReportPages::Column;

void writeOrdering(ReportPages& pages, const Compared& subject)
{
    const StudyTable& table = *subject.table;
    const Ordering& order = *subject.ordering->order;
    const auto ranks = [&](RankRange range) {
        return wording::ranks(subject.convention.turned(range, table.rankedCount()));
    };
    const std::vector<SectorFlows> flows = sectorFlows(*table.weights, order);
    const std::optional<RankRanges> ties = tiesOf(table);
    const auto* uncertainty = table.findings.get<Uncertainty>();
    const auto share = [](std::optional<double> value) { return value ? Text::percent(*value) : u"–"_s; };
    QList<QStringList> rows;
    for (const int sector : subject.convention.listed(table, order)) {
        const bool isRanked = !table.isApart(sector);
        rows.push_back({isRanked ? QString::number(rows.size() + 1) : u"–"_s, table.table->sectors[sector].label()});
        if (uncertainty)
            rows.back() << (isRanked ? ranks(uncertainty->firmness.interval(sector)) : QString());
        if (ties)
            rows.back() << (isRanked ? ranks(ties->ranges[sector]) : QString());
        rows.back() << share(flows[sector].forwardShare()) << share(flows[sector].backwardShare());
    }
    QStringList headings{Text::tr("Rank"), Text::tr("Sector")};
    if (uncertainty)
        headings << Text::tr("Likely ranks");
    if (ties)
        headings << Text::tr("Ties");
    headings << Text::tr("Forward share") << Text::tr("Backward share");
    std::vector<Column> columns(headings.size(), {74, Qt::AlignRight});
    columns[0].width = 52;
    columns[1] = {textWidth - 52 - 74 * static_cast<double>(headings.size() - 2)};
    pages.table(subject.convention.listTitle(), columns, headings, rows);
}

void writeFeedback(ReportPages& pages, const StudyTable& table, const Ordering& order)
{
    const Feedback feedback = feedbackFlows(*table.weights, order, mostFeedbackFlows);
    QList<QStringList> rows;
    for (const auto& [supplier, user, value] : feedback.largest)
        rows.push_back({table.table->sectors[supplier].label(), table.table->sectors[user].label(),
                        Text::number(value, 6), feedback.total > 0 ? Text::percent(value / feedback.total) : u"–"_s});
    if (!rows.isEmpty())
        pages.table(Text::tr("Feedback flows, largest first"),
                    {{225}, {225}, {120, Qt::AlignRight}, {70, Qt::AlignRight}},
                    {Text::tr("Supplier"), Text::tr("User"), Text::tr("Flow"), Text::tr("Share")}, rows);
}

void writeCommand(ReportPages& pages, const StudyTable& table, const NamedOrdering& ordering,
                  const CommandLine& command)
{
    const QStringList& parts = command.parts;
    pages.heading(ordering.run ? Text::tr("To repeat the run") : Text::tr("To triangulate the table"),
                  ReportPages::linePitch * static_cast<double>(3 + parts.size()));
    if (table.table->provenance.file.isEmpty())
        pages.paragraph(Text::tr("Save the pasted cells as a text file first."));
    if (systemShell == Shell::CommandPrompt)
        pages.paragraph(Text::tr("Paste this into the Triangulum Command Prompt."));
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
                                             (&part == &parts.back() ? QString() : lineContinuation()));
        font.setPixelSize(11);
        while (font.pixelSize() > 2 && QFontMetricsF(font).horizontalAdvance(line) > textWidth)
            font.setPixelSize(font.pixelSize() - 1);
        pages.line(line, font);
    }
}

} // namespace

Report::Report(Compared subject, ScaleKind scale, FigureStyle style)
    : m_subject(std::move(subject)), m_style(std::move(style))
{
    // Each figure fits a page with its caption.
    m_style.width = textWidth / ReportPages::unitsPerInch;
    m_style.height = 0;
    m_style.mostHeight = (ReportPages::textHeight - 4 * ReportPages::linePitch) / ReportPages::unitsPerInch;
    m_style.fontPoints = FigureStyle().fontPoints;
    m_style.title.clear();
    // The table of the sectors serves as the key.
    m_style.hasKey = false;

    const StudyTable& table = *m_subject.table;
    FigureStyle belowText = m_style;
    belowText.mostHeight = 0.55 * m_style.mostHeight;
    m_heatmap = drawHeatmaps({m_subject}, scale, {}, belowText);
    if (table.findings.get<Uncertainty>() && table.rankedCount() > 0)
        m_distribution = drawRankDistribution(m_subject, m_style);
    if (table.hasRuns())
        m_convergence = Convergence::draw(table, m_subject.ordering->id, Convergence::Clock::Iterations, m_style);
}

void Report::write(QIODevice& file, const CommandLine& command, const JobControl& control) const
{
    const InEnglish english(!m_style.isTranslated);
    const style::InFont font(m_style.fontFamily);
    const StudyTable& table = *m_subject.table;
    const NamedOrdering& ordering = *m_subject.ordering;
    const QString title = Text::tr("Triangulation of %1").arg(table.name());
    QPdfWriter writer(&file);
    writer.setTitle(title);
    writer.setCreator(u"Triangulum"_s);
    writer.setResolution(ReportPages::unitsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});

    ReportPages pages(writer, control);
    const auto section = [&](const QString& heading, const QStringList& paragraphs) {
        pages.heading(heading);
        for (const QString& paragraph : paragraphs)
            pages.paragraph(paragraph);
    };
    pages.title(title);
    pages.paragraph(wording::headline(table, ordering));
    section(Text::tr("The data"), dataParagraphs(table));
    if (!table.recipe.steps.empty())
        section(Text::tr("Preparation"), accountsOf(table.recipe));
    section(Text::tr("Result"), resultParagraphs(m_subject));
    section(Text::tr("How firm the ranks are"), firmnessParagraphs(m_subject));
    pages.figure(
        m_heatmap,
        Text::tr(
            "The table in this ordering. Each cell is the flow from the sector of its row to that of its column."));
    if (m_distribution)
        pages.figure(*m_distribution, Text::tr("The ranks that each sector takes in the draws."));
    writeOrdering(pages, m_subject);
    writeFeedback(pages, table, *ordering.order);

    const std::vector<Column> facts{{160}, {textWidth - 160}};
    pages.table(Text::tr("The run"), facts, {}, resultFacts(m_subject));
    if (m_convergence)
        pages.figure(*m_convergence, Text::tr("How the gap between the ordering and the bound closed."));
    pages.table(Text::tr("Source"), facts, {}, sourceFacts(table));
    writeCommand(pages, table, ordering, command);
}

} // namespace triangulum
