#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/analysis_options.h"
#include "app/cli/batch_queue.h"
#include "app/cli/console.h"
#include "app/cli/run_options.h"
#include "app/cli/waiting.h"

#include <QIODevice>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

std::vector<Export> exportsOfOneTable()
{
    std::vector<Export> exports = allExports();
    std::erase_if(exports, [](const Export& each) { return each.needs == Export::Needs::Comparison; });
    return exports;
}

QString exportIds()
{
    QStringList ids;
    for (const Export& each : exportsOfOneTable())
        ids << toQString(each.id);
    return ids.join(u", "_s);
}

std::vector<BatchExport> wantedExports(const Arguments& arguments)
{
    const std::vector<Export> exports = exportsOfOneTable();
    std::vector<BatchExport> wanted;
    for (const QString& ending : arguments.texts("export")) {
        const auto kind = std::ranges::find(exports, ending.section(u'.', 0, -2).toStdString(), &Export::id);
        if (kind == exports.end())
            throw UserError(
                Text::tr("--export needs a kind and a format, such as heatmap.pdf, not %1. The kinds are %2.")
                    .arg(Text::quoted(ending), exportIds()));
        requireFormat(ending, kind->formats);
        wanted.push_back({*kind, ending});
    }
    return wanted;
}

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    arguments.allowSeveralFiles();
    declareSteps(arguments);
    declareWeighting(arguments);
    declareRunOptions(arguments);
    declareAnalyses(arguments, Analysis::Subject::OneTable);
    arguments.declare("summary", Text::tr("Write one line for each table (.xlsx, .csv, .tsv, .tex)."), u"FILE"_s);
    arguments.declare("export",
                      Text::tr("Write this for each table, such as heatmap.pdf. The kinds are %1.").arg(exportIds()),
                      u"KIND.FORMAT"_s);
    arguments.declare("folder", Text::tr("Where those files go. The default is the current folder."), u"FOLDER"_s);
    declareLook(arguments);
    arguments.declareJson();
}

void solveAll(const Arguments& arguments)
{
    Input::check(arguments);
    BatchQueue batch(arguments, wantedExports(arguments));
    for (const QString& path : arguments.texts("summary"))
        checkOutputPath(path, sheetFormats(), arguments.files());
    console::catchInterrupt();
    const std::vector<BatchLine> lines = batch.run();

    printSummary(lines, arguments.has("json"));
    for (const QString& path : arguments.texts("summary")) {
        for (const BatchLine& line : lines)
            for (const QString& source : line.sources)
                refuseToOverwrite(path, source);
        writeSafely(path, [&](QIODevice& file) {
            writeSheets(file, requireExtension(path, sheetFormats()), {summaryOf(lines)}, Look(arguments).csv);
        });
    }
    const auto failures = std::ranges::count_if(lines, [](const BatchLine& each) { return !each.fault.isEmpty(); });
    if (failures > 0)
        throw UserError(Text::tr("Failed: %1 of %2.").arg(failures).arg(lines.size()));
}

} // namespace

Command batchCommand()
{
    return {u"batch"_s, Text::tr("Triangulate every table of many files, and sum the results up."), declare, solveAll};
}

} // namespace triangulum
