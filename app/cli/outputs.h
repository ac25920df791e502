#pragma once

#include "app/cli/command.h"
#include "app/export/exports.h"
#include "app/study/analyses/analysis.h"
#include "app/study/storage/study_file.h"

#include <map>

namespace triangulum {

/// How tables and figures are to look.
void declareLook(Arguments& arguments);

struct Look {
    explicit Look(const Arguments& arguments);

    FigureStyle style;
    CsvFormat csv;
    ScaleKind scale = ScaleKind::Root;
    Convention convention;

    /// For the orderings as the user wants to see them.
    ExportRequest requestFor(Comparison subject) const;
};

/// Throws UserError for a path that cannot be written or is an input, so that a slip does not cost the run.
void checkOutputPath(const QString& path, const QStringList& formats, const QStringList& inputs);

/// The files that solve or compare is to write.
class Outputs
{
public:
    using Subject = Analysis::Subject;

    static void declare(Arguments& arguments, Subject subject);

    /// Checks them all.
    Outputs(const Arguments& arguments, Subject subject);

    std::vector<Export> exports() const;
    Convention convention() const { return m_look.convention; }

    /// One that fails does not keep the others from being written.
    /// An export that shows the orderings of an analysis takes them from `ofAnalysis`.
    void write(const Comparison& comparison, const SavedStudy& study,
               const std::map<std::string, Comparison>& ofAnalysis = {}) const;

private:
    Look m_look;
    std::vector<std::pair<Export, QString>> m_files;
    QStringList m_studies;
};

} // namespace triangulum
