#pragma once

#include "app/export/sheet.h"
#include "app/figures/convergence.h"
#include "app/figures/flow_scale.h"
#include "app/study/analyses/analysis.h"
#include "app/study/document/comparison.h"
#include "app/study/document/study_view.h"

namespace triangulum {

/// What to export, and how. It refers to nothing in the study, so a worker thread may have it.
struct ExportRequest {
    Comparison subject;
    FigureStyle style;
    CsvFormat csv;
    ScaleKind scale = ScaleKind::Root;
    Zoom zoom;
    Convergence::Clock clock = Convergence::Clock::Iterations;

    QString path; ///< Export::prepare() sets it.

    const Compared& first() const { return subject.items.front(); }
};

/// Writes its file whole or not at all, on any thread. Returns remarks for the user.
using ExportJob = std::function<QStringList(const JobControl&)>;

/// One thing that can be exported. The window's menu and the command line's flags come from these.
struct Export {
    enum class Needs { Table, Runs, Comparison };
    using Writer = std::function<void(QIODevice&, const QString& format, const JobControl&)>;

    const char* id = "";
    QString name;
    Needs needs = Needs::Table;
    QStringList formats;

    // One of these is set.
    Drawing (*draw)(const ExportRequest&) = nullptr;
    Writer (*writer)(const ExportRequest&) = nullptr;

    const char* analysis = nullptr; ///< The id of one whose finding it shows, and which therefore runs first.

    bool hasHeatmaps() const;

    /// What has to run on the table before this is exported: its own analysis, or for the report those that it tells
    /// of.
    std::vector<Analysis> missingAnalyses(const StudyTable& table) const;

    /// draw(), with a remark on letters that no font has.
    Drawing drawing(const ExportRequest& request) const;

    /// On the GUI thread. The format is that of the path's extension. Throws UserError.
    ExportJob prepare(ExportRequest request, const QString& path) const;
};

/// The tables first, then the figures, and last the report.
std::vector<Export> allExports();
Export findExport(std::string_view id);

/// As "csv", "tsv", "xlsx" or "tex". Only a workbook takes more than the first sheet.
void writeSheets(QIODevice& file, const QString& format, const std::vector<Sheet>& sheets, CsvFormat csv,
                 const JobControl& control = {});
QStringList sheetFormats();

/// requireExtension(), which also tells of a format that this build lacks.
QString requireFormat(const QString& path, const QStringList& formats);

/// "US-2018-heatmap".
QString fileNameFrom(const QString& words);

} // namespace triangulum
