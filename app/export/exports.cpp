#include "app/export/exports.h"

#include "app/base/language.h"
#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/export/figure_export.h"
#include "app/export/latex_fonts.h"
#include "app/export/report.h"
#include "app/export/result_json.h"
#include "app/export/sheets.h"
#include "app/figures/comparison_chart.h"
#include "app/figures/heatmap_figure.h"
#include "app/figures/range_figure.h"
#include "app/figures/style.h"
#include "app/study/analyses/registry.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Request = const ExportRequest&;
using Sheets = std::vector<Sheet>;

/// With its titles worded anew, as a weighting's name is part of them.
Comparison comparisonFor(Request request, bool isEnglish)
{
    const InEnglish english(isEnglish);
    return Comparison(request.subject.items);
}

Export::Writer writerOf(Request request, Sheets (*make)(Request, bool isWorkbook))
{
    return [=](QIODevice& file, const QString& format, const JobControl& control) {
        if (format == u"json")
            file.write(jsonText(resultJson(*request.first().table, *request.first().ordering)));
        else
            writeSheets(file, format, make(request, format == u"xlsx"), request.csv, control);
    };
}

Export::Writer tableWriter(Request request)
{
    return writerOf(request, [](Request r, bool isWorkbook) {
        const Compared& subject = r.first();
        const Sheet matrix = sheets::matrix(subject);
        return isWorkbook ? Sheets{matrix, sheets::ordering(subject), sheets::run(subject)} : Sheets{matrix};
    });
}

Export::Writer orderingWriter(Request request)
{
    return writerOf(request, [](Request r, bool) {
        return Sheets{sheets::ordering(r.first()), sheets::run(r.first())};
    });
}

Export::Writer keyWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::key(r.first())}; });
}

Export::Writer feedbackWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::feedback(r.first())}; });
}

Export::Writer methodsWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::methods(*r.first().table)}; });
}

Export::Writer curvesWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::curves(*r.first().table)}; });
}

Export::Writer ranksWriter(Request request)
{
    return writerOf(request, [](Request r, bool) {
        const Comparison comparison = comparisonFor(r, true);
        return Sheets{sheets::ranks(comparison), sheets::correlations(comparison)};
    });
}

Export::Writer correlationsWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::correlations(comparisonFor(r, true))}; });
}

Export::Writer reversalsWriter(Request request)
{
    return writerOf(request, [](Request r, bool) { return Sheets{sheets::reversals(comparisonFor(r, true))}; });
}

Export::Writer lossesWriter(Request request)
{
    return writerOf(request, [](Request r, bool) {
        const Comparison comparison = comparisonFor(r, true);
        return Sheets{sheets::losses(comparison), sheets::ranks(comparison)};
    });
}

/// LOLIB's format: n, and then the weights in the order of the file.
Export::Writer problemWriter(Request request)
{
    return [weights = request.first().table->weights](QIODevice& file, const QString&, const JobControl& control) {
        file.write(QByteArray::number(weights->size()) + '\n');
        for (int row = 0; row < weights->size(); ++row) {
            control.advance(static_cast<double>(row) / weights->size());
            file.write(delimitedLine(Row(weights->row(row).begin(), weights->row(row).end()), {})
                           .replace(u',', u' ')
                           .toLatin1() +
                       '\n');
        }
    };
}

Export::Writer reportWriter(Request request)
{
    const QFileInfo path(request.path);
    const CommandLine command = commandLineOf(request.first(), path.completeBaseName());
    return [=, report = Report(request.first(), request.scale, request.style)](QIODevice& file, const QString&,
                                                                               const JobControl& control) {
        report.write(file, command, control);
        for (const auto& beside : command.files)
            writeSafely(path.dir().filePath(beside.first),
                        [&](QIODevice& csv) { writeCsv(csv, sheets::concordance(beside.second), {}, control); });
    };
}

Drawing heatmap(Request r)
{
    return drawHeatmaps({r.first()}, r.scale, r.zoom, r.style);
}

Drawing beforeAndAfter(Request r)
{
    const InEnglish english(!r.style.isTranslated);
    std::vector panels{Compared(*r.first().table, r.first().table->orderings.front()), r.first()};
    panels[0].title = Text::tr("As published");
    panels[1].title = r.first().ordering->run ? Text::tr("Triangulated") : r.first().ordering->name;
    return drawHeatmaps(panels, r.scale, {}, r.style);
}

Drawing sideBySide(Request r)
{
    const std::vector<Compared> items = comparisonFor(r, !r.style.isTranslated).items;
    return drawHeatmaps({items.front(), items.back()}, r.scale, r.zoom, r.style);
}

Drawing rankRanges(Request r)
{
    return drawRankRanges(r.first(), r.style);
}

Drawing rankDistribution(Request r)
{
    return drawRankDistribution(r.first(), r.style);
}

Drawing convergence(Request r)
{
    return Convergence::draw(*r.first().table, r.first().ordering->id, r.clock, r.style);
}

Drawing slopeChart(Request r)
{
    return ComparisonChart::draw(comparisonFor(r, !r.style.isTranslated), ComparisonChart::Content::Ranks, r.style);
}

Drawing series(Request r)
{
    return ComparisonChart::draw(comparisonFor(r, !r.style.isTranslated), ComparisonChart::Content::Linearity, r.style);
}

QStringList labelsOf(Request request)
{
    QStringList labels{request.style.title};
    for (const Compared& item : request.subject.items) {
        labels << item.table->table->name;
        for (const Sector& sector : item.table->table->sectors)
            labels << sector.label();
    }
    labels.removeDuplicates();
    return labels;
}

QStringList remarkOnLetters(Request request)
{
    const style::InFont font(request.style.fontFamily);
    QStringList labels = labelsOf(request);
    labels.removeIf(style::canPrint);
    if (labels.isEmpty())
        return {};
    return {Text::tr("No installed font has all the letters of these labels, so they print as boxes: %1. Install a "
                     "font for their script, such as one of the Noto fonts.")
                .arg(Text::someOf(labels))};
}

} // namespace

std::vector<Analysis> Export::missingAnalyses(const StudyTable& table) const
{
    // On a larger table they would keep the report waiting for more than a few seconds.
    constexpr int mostSectorsForReport = 200;
    std::vector<Analysis> analyses;
    if (analysis && findAnalysis(analysis).subject == Analysis::Subject::OneTable)
        analyses = {findAnalysis(analysis)};
    else if (std::string_view(id) == "report" && table.table->size() <= mostSectorsForReport)
        analyses = {findAnalysis("baseline"), findAnalysis("uncertainty")};
    std::erase_if(analyses, [&](const Analysis& each) { return !each.summary(table).isEmpty(); });
    return analyses;
}

bool Export::hasHeatmaps() const
{
    return draw == heatmap || draw == beforeAndAfter || draw == sideBySide;
}

Drawing Export::drawing(const ExportRequest& request) const
{
    Drawing made = draw(request);
    made.remarks << remarkOnLetters(request);
    return made;
}

ExportJob Export::prepare(ExportRequest request, const QString& path) const
{
    request.path = path;
    const QString format = requireFormat(path, formats);
    for (const Compared& item : request.subject.items)
        for (const QString& source : item.table->recipe.files())
            refuseToOverwrite(path, source);

    const Drawing figure = draw ? drawing(request) : Drawing();
    const Writer write = !draw
                             ? writer(request)
                             : [figure, style = request.style](QIODevice& file, const QString& as, const JobControl&) {
                                   writeFigure(file, as, figure, style);
                               };
    QStringList remarks = figure.remarks;
    if (format == u"tex")
        remarks << LatexFonts(labelsOf(request)).remarks();
    else if (format == u"pdf" && !draw)
        remarks << remarkOnLetters(request);
    return [=](const JobControl& control) {
        writeSafely(path, [&](QIODevice& file) { write(file, format, control); });
        return remarks;
    };
}

std::vector<Export> allExports()
{
    using Needs = Export::Needs;
    const QStringList sheets = sheetFormats();
    const QStringList figures = figureFormats();
    return {
        {"table", Text::tr("Triangulated Table"), Needs::Table, sheets, nullptr, tableWriter},
        {"ordering", Text::tr("Ordering and Measures"), Needs::Table, sheets + QStringList{u"json"_s}, nullptr,
         orderingWriter},
        {"key", Text::tr("Key to the Ranks"), Needs::Table, sheets, nullptr, keyWriter},
        {"feedback", Text::tr("Feedback Flows"), Needs::Table, sheets, nullptr, feedbackWriter},
        {"runs", Text::tr("Table of Methods"), Needs::Runs, sheets, nullptr, methodsWriter},
        {"curves", Text::tr("Convergence Data"), Needs::Runs, sheets, nullptr, curvesWriter},
        {"ranks", Text::tr("Ranks Compared"), Needs::Comparison, sheets, nullptr, ranksWriter},
        {"correlations", Text::tr("Rank Correlations"), Needs::Comparison, sheets, nullptr, correlationsWriter},
        {"reversals", Text::tr("Firm Reversals"), Needs::Comparison, sheets, nullptr, reversalsWriter, "uncertainty"},
        {"losses", Text::tr("Linearity Lost"), Needs::Comparison, sheets, nullptr, lossesWriter, "consensus"},
        {"problem",
         Text::tr("Problem for Other Solvers (LOLIB)"),
         Needs::Table,
         {u"mat"_s, u"lop"_s},
         nullptr,
         problemWriter},
        {"heatmap", Text::tr("Heatmap"), Needs::Table, figures, heatmap},
        {"before-after", Text::tr("Heatmaps Before and After"), Needs::Table, figures, beforeAndAfter},
        {"distribution", Text::tr("Distribution of Ranks"), Needs::Table, figures, rankDistribution, nullptr,
         "uncertainty"},
        {"range-chart", Text::tr("Tied Ranks"), Needs::Table, figures, rankRanges, nullptr, "rank-ranges"},
        {"convergence", Text::tr("Convergence Plot"), Needs::Runs, figures, convergence},
        {"side-by-side", Text::tr("Heatmaps Side by Side"), Needs::Comparison, figures, sideBySide},
        {"slope-chart", Text::tr("Slope Chart of Ranks"), Needs::Comparison, figures, slopeChart},
        {"series", Text::tr("Series of Linearities"), Needs::Comparison, figures, series},
        {"report", Text::tr("Report"), Needs::Table, {u"pdf"_s}, nullptr, reportWriter},
    };
}

Export findExport(std::string_view id)
{
    const std::vector<Export> exports = allExports();
    return exports.at(std::ranges::find(exports, id, &Export::id) - exports.begin());
}

QString requireFormat(const QString& path, const QStringList& formats)
{
    if (formats == figureFormats() && !formats.contains(u"svg"_s) && path.endsWith(u".svg"_s, Qt::CaseInsensitive))
        throw UserError(Text::tr("%1 cannot be written: this build of Triangulum has no SVG. Choose PDF, which is as "
                                 "sharp at any size, or PNG.")
                            .arg(path));
    return requireExtension(path, formats);
}

QStringList sheetFormats()
{
    return {u"xlsx"_s, u"csv"_s, u"tsv"_s, u"tex"_s};
}

void writeSheets(QIODevice& file, const QString& format, const std::vector<Sheet>& sheets, CsvFormat csv,
                 const JobControl& control)
{
    if (format == u"xlsx")
        writeXlsx(file, sheets, control);
    else if (format == u"tex")
        writeLatex(file, sheets.front(), control);
    else
        writeCsv(file, sheets.front(), {format == u"tsv" ? '\t' : csv.separator, csv.decimal}, control);
}

QString fileNameFrom(const QString& words)
{
    constexpr int longest = 70;
    static const QRegularExpression unsafe(uR"([^\p{L}\p{N}_]+)"_s);
    return words.split(unsafe, Qt::SkipEmptyParts).join(u'-').left(longest);
}

} // namespace triangulum
