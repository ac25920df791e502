#include "app/cli/batch_queue.h"

#include "app/base/text.h"
#include "app/cli/analysis_options.h"
#include "app/cli/console.h"
#include "app/cli/run_options.h"
#include "app/cli/terminal.h"
#include "app/cli/waiting.h"
#include "app/export/result_json.h"
#include "app/export/sheets.h"
#include "app/study/document/wording.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QFileInfo>
#include <QTimer>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

Jobs::OnFailure faultRecorder(BatchLine& line)
{
    return [&line](const QString& fault) {
        line.fault = (line.fault + u' ' + fault).trimmed();
        terminal::note(fault.contains(line.file) ? fault : u"%1: %2"_s.arg(line.file, fault));
    };
}

/// They differ in more than case, as they must on some systems.
QStringList distinctStems(const QStringList& files)
{
    QStringList stems;
    for (const QString& file : files) {
        const QString base = fileNameFrom(QFileInfo(file).completeBaseName());
        QString stem = base;
        for (int number = 2; stems.contains(stem, Qt::CaseInsensitive); ++number)
            stem = u"%1(%2)"_s.arg(base).arg(number);
        stems << stem;
    }
    return stems;
}

} // namespace

BatchQueue::BatchQueue(const Arguments& arguments, std::vector<BatchExport> exports)
    : m_arguments(arguments),
      m_plan(chosenPlan(arguments)),
      m_look(arguments),
      m_exports(std::move(exports)),
      m_settings(analysisSettings(arguments)),
      m_folder(arguments.has("folder") ? arguments.text("folder") : u"."_s),
      m_workers(arguments.threads()),
      m_stems(distinctStems(arguments.files())),
      m_lines(m_stems.size()),
      m_jobs(nullptr, m_workers)
{
    // The threads go to the tables, one each.
    m_plan.settings.threads = m_settings.threads = 1;
    std::vector<Export> kinds(m_exports.size());
    std::ranges::transform(m_exports, kinds.begin(), &BatchExport::kind);
    m_analyses = wantedAnalyses(arguments, Analysis::Subject::OneTable, kinds);
    if (!m_exports.empty() && !m_folder.mkpath(u"."_s))
        throw UserError(Text::tr("The folder %1 cannot be made.").arg(m_folder.path()));
    for (qsizetype file = 0; file < m_stems.size(); ++file)
        m_waiting.emplace_back([this, file] { read(file); });
}

std::vector<BatchLine> BatchQueue::run()
{
    // It wakes the loop to look for Ctrl-C.
    QTimer alarm;
    alarm.start(10);
    for (advance(); m_jobs.isBusy() || !m_solving.empty(); advance())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);

    std::vector<BatchLine> lines;
    for (const std::vector<BatchLine>& ofFile : m_lines)
        lines.insert(lines.end(), ofFile.begin(), ofFile.end());
    return lines;
}

void BatchQueue::advance()
{
    for (auto& [line, workspace, steps] : m_solving) {
        for (; !workspace.isBusy() && !steps.empty(); steps.pop_front()) {
            try {
                if (line->fault.isEmpty())
                    steps.front()();
            } catch (const std::exception&) {
                faultRecorder (*line)(describeCurrentException());
            }
        }
        if (console::wasInterrupted())
            workspace.stop();
    }
    m_solving.remove_if([](const Solving& each) { return each.steps.empty(); });

    while (m_jobs.count() + std::ssize(m_solving) < m_workers && !m_waiting.empty()) {
        const Step start = std::move(m_waiting.front());
        m_waiting.pop_front();
        start();
    }
}

void BatchQueue::read(qsizetype file)
{
    const QString path = m_arguments.files().at(file);
    m_lines[file] = {{.file = path}};
    const auto work = [this, file, path](const JobControl&) {
        if (console::wasInterrupted())
            throw UserError(Text::tr("The batch was stopped before this file."));
        return [this, file, path, input = std::make_shared<const Input>(m_arguments, path)] {
            std::vector<BatchLine>& lines = m_lines[file];
            lines.assign(input->chosen().size(), {.file = path});
            for (std::size_t place = lines.size(); place-- > 0;) {
                const FoundTable& found = input->chosen()[place];
                lines[place].id = found.id;
                lines[place].name = found.name;
                const QString stem = lines.size() > 1 ? u"%1.%2"_s.arg(m_stems[file], found.id) : m_stems[file];
                m_waiting.emplace_front([=, this, &found, &lines] { load(input, found, stem, lines[place]); });
            }
        };
    };
    m_jobs.start(work, faultRecorder(m_lines[file].front()));
}

void BatchQueue::load(const std::shared_ptr<const Input>& input, const FoundTable& found, const QString& stem,
                      BatchLine& line)
{
    const auto work = [=, this, &found, &line](const JobControl&) {
        return [this, stem, &line, table = input->load(found)] { solve(table, stem, line); };
    };
    m_jobs.start(work, faultRecorder(line));
}

void BatchQueue::solve(const StudyTable& table, const QString& stem, BatchLine& line)
{
    Solving& solving = m_solving.emplace_back();
    solving.line = &line;
    Workspace& workspace = solving.workspace;
    QObject::connect(&workspace.study, &Study::runFailed, faultRecorder(line));
    QObject::connect(&workspace.analyses, &AnalysisQueue::failed, faultRecorder(line));

    const TableId id = workspace.study.addTable(table);
    solving.steps.emplace_back([this, id, &workspace] { workspace.triangulate(id, m_plan); });
    for (const Analysis& analysis : m_analyses)
        solving.steps.emplace_back(
            [this, id, &workspace, &analysis] { workspace.analyses.start(analysis, {id}, m_settings); });
    for (const BatchExport& each : m_exports)
        for (const Analysis& analysis : each.kind.missingAnalyses(table))
            solving.steps.emplace_back(
                [this, id, &workspace, analysis] { workspace.analyses.start(analysis, {id}, m_settings); });
    solving.steps.emplace_back([this, id, stem, &workspace, &line] { finish(*workspace.study.table(id), stem, line); });
}

void BatchQueue::finish(const StudyTable& table, const QString& stem, BatchLine& line)
{
    const Compared solved(table, *runGroupsOf(table).back().best);
    line.result = resultJson(table, *solved.ordering);
    line.status = sheets::statusOf(*solved.ordering->run);
    line.sources = table.recipe.files();
    line.headline = wording::headline(*solved.table, *solved.ordering);
    noteReading(table, u"%1, %2: "_s.arg(line.file, line.name));
    for (const auto& [kind, ending] : m_exports)
        write(solved, kind, m_folder.filePath(stem + u'-' + ending), line);
}

void BatchQueue::write(const Compared& solved, const Export& kind, const QString& path, BatchLine& line)
{
    const Jobs::OnFailure recordFault = faultRecorder(line);
    try {
        checkOutputPath(path, kind.formats, m_arguments.files());
        const ExportJob job = kind.prepare(m_look.requestFor(Comparison({solved})), path);
        const auto work = [job, path](const JobControl& control) {
            return [path, remarks = job(control)] {
                for (const QString& remark : remarks)
                    terminal::note(u"%1: %2"_s.arg(path, remark));
            };
        };
        m_jobs.start(work, recordFault);
    } catch (const std::exception&) {
        recordFault(describeCurrentException());
    }
}

} // namespace triangulum
