#include "app/cli/input.h"
#include "app/cli/interruptible.h"
#include "app/cli/outputs.h"
#include "app/cli/run_options.h"
#include "app/cli/terminal.h"
#include "app/export/result_json.h"
#include "app/export/sheets.h"
#include "app/study/jobs.h"
#include "app/study/wording.h"
#include "app/table/safe_file.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QDir>
#include <QEventLoop>
#include <QJsonArray>
#include <QTimer>

#include <deque>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// One line of the summary: a table, or a file that could not be read.
struct Outcome {
    QString file;
    QString id;
    QString name;
    QString headline;
    QJsonObject result;
    QString fault;
    QString status; ///< For the summary.
    QString source; ///< The file that the table was first read from, which is another for a study.
};

/// Such as "heatmap.pdf".
struct Wanted {
    Export kind;
    QString ending;
};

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

std::vector<Wanted> wantedExports(const Arguments& arguments)
{
    const std::vector<Export> exports = exportsOfOneTable();
    std::vector<Wanted> wanted;
    for (const QString& ending : arguments.texts("export")) {
        const auto kind = std::ranges::find(exports, ending.section(u'.', 0, -2).toStdString(), &Export::id);
        if (kind == exports.end())
            throw UserError(
                Text::tr("--export needs a kind and a format, such as heatmap.pdf, not %1. The kinds are %2.")
                    .arg(Text::quoted(ending), exportIds()));
        requireExtension(ending, kind->formats);
        wanted.push_back({*kind, ending});
    }
    return wanted;
}

/// Keeps each core busy with reading, solving or writing, and holds only a few tables in memory at a time.
class BatchRun
{
public:
    explicit BatchRun(const Arguments& arguments)
        : m_arguments(arguments),
          m_plan(chosenPlan(arguments)),
          m_look(arguments),
          m_wanted(wantedExports(arguments)),
          m_folder(arguments.has("folder") ? arguments.text("folder") : u"."_s),
          m_workers(arguments.threads()),
          m_outcomes(arguments.files().size()),
          m_jobs(nullptr, m_workers)
    {
        // The threads go to the tables, one each.
        m_plan.settings.threads = 1;
        if (!m_wanted.empty() && !m_folder.mkpath(u"."_s))
            throw UserError(Text::tr("The folder %1 cannot be made.").arg(m_folder.path()));
        for (const QString& file : arguments.files()) {
            // Names differ in more than case, as they must on some systems.
            const QString base = fileNameFrom(QFileInfo(file).completeBaseName());
            QString stem = base;
            for (int number = 2; m_stems.contains(stem, Qt::CaseInsensitive); ++number)
                stem = u"%1(%2)"_s.arg(base).arg(number);
            m_stems << stem;
            m_waiting.emplace_back([this, index = m_stems.size() - 1] { read(index); });
        }
    }

    std::vector<Outcome> run()
    {
        QEventLoop loop;
        QTimer pulse;
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            if (wasInterrupted())
                m_stop.request_stop();
            while (m_jobs.count() < m_workers && !m_waiting.empty()) {
                const std::function<void()> start = std::move(m_waiting.front());
                m_waiting.pop_front();
                start();
            }
            if (!m_jobs.isBusy() && m_waiting.empty())
                loop.quit();
        });
        pulse.start(2);
        loop.exec();

        std::vector<Outcome> outcomes;
        for (const std::vector<Outcome>& ofFile : m_outcomes)
            outcomes.insert(outcomes.end(), ofFile.begin(), ofFile.end());
        return outcomes;
    }

private:
    static Jobs::OnFailure blame(Outcome& outcome)
    {
        return [&outcome](const QString& fault) {
            outcome.fault = (outcome.fault + u' ' + fault).trimmed();
            const bool namesFile = fault.contains(outcome.file);
            terminal::note(namesFile ? fault : u"%1: %2"_s.arg(outcome.file, fault));
        };
    }

    void read(qsizetype index)
    {
        const QString file = m_arguments.files().at(index);
        m_outcomes[index] = {{.file = file}};
        const auto work = [this, index, file](const JobControl&) {
            if (m_stop.stop_requested())
                throw UserError(Text::tr("The batch was stopped before this file."));
            return [this, index, file, input = std::make_shared<const Input>(m_arguments, file)] {
                std::vector<Outcome>& outcomes = m_outcomes[index];
                outcomes.assign(input->chosen().size(), {.file = file});
                for (std::size_t place = outcomes.size(); place-- > 0;) {
                    const FoundTable& found = input->chosen()[place];
                    outcomes[place].id = found.id;
                    outcomes[place].name = found.name;
                    const QString stem =
                        outcomes.size() > 1 ? u"%1.%2"_s.arg(m_stems[index], found.id) : m_stems[index];
                    m_waiting.emplace_front(
                        [=, this, &found, &outcomes] { solve(input, found, stem, outcomes[place]); });
                }
            };
        };
        m_jobs.start(work, blame(m_outcomes[index].front()));
    }

    void solve(const std::shared_ptr<const Input>& input, const FoundTable& found, const QString& stem,
               Outcome& outcome)
    {
        const auto needsRanges = [](const Wanted& wanted) { return wanted.kind.needs == Export::Needs::Ranges; };
        const bool findsRanges = m_arguments.has("rank-ranges") || std::ranges::any_of(m_wanted, needsRanges);
        const auto work = [=, this, &found, &outcome](const JobControl&) {
            StudyTable table = input->load(found);
            for (const RunPlan& plan : m_plan.underConstraintsOf(table))
                plan.carryOut(table, m_stop.get_token());
            if (findsRanges)
                addRankRanges(table, m_plan.settings, m_stop.get_token());
            return [this, stem, &outcome, solved = Compared(table, *batchesOf(table).back().best)] {
                outcome.result = resultJson(*solved.table, *solved.ordering);
                outcome.status = sheets::statusOf(*solved.ordering->run);
                outcome.source = solved.table->origin.path;
                outcome.headline = wording::headline(*solved.table, *solved.ordering);
                noteReading(*solved.table, u"%1, %2: "_s.arg(outcome.file, outcome.name));
                for (const Wanted& wanted : m_wanted)
                    write(solved, wanted.kind, m_folder.filePath(stem + u'-' + wanted.ending), outcome);
            };
        };
        m_jobs.start(work, blame(outcome));
    }

    void write(const Compared& solved, const Export& kind, const QString& path, Outcome& outcome)
    {
        try {
            checkOutputPath(path, kind.formats, m_arguments.files());
            const ExportJob job = kind.prepare({Comparison({solved}), m_look.style, m_look.csv}, path);
            const auto work = [job, path](const JobControl& control) {
                return [path, remarks = job(control)] {
                    for (const QString& remark : remarks)
                        terminal::note(u"%1: %2"_s.arg(path, remark));
                };
            };
            m_jobs.start(work, blame(outcome));
        } catch (const std::exception&) {
            blame(outcome)(describeCurrentException());
        }
    }

    const Arguments& m_arguments;
    RunPlan m_plan;
    Look m_look;
    std::vector<Wanted> m_wanted;
    QDir m_folder;
    int m_workers;
    QStringList m_stems;
    std::vector<std::vector<Outcome>> m_outcomes; ///< By file.
    std::deque<std::function<void()>> m_waiting;
    std::stop_source m_stop;
    Jobs m_jobs;
};

Sheet summaryOf(const std::vector<Outcome>& outcomes)
{
    const QStringList keys{u"sectors"_s,   u"method"_s, u"status"_s,     u"objective"_s, u"upper_bound"_s,
                           u"linearity"_s, u"gap"_s,    u"iterations"_s, u"seconds"_s};
    std::vector<Row> rows{{u"File"_s, u"Table"_s, u"Name"_s}};
    for (const QString& key : keys)
        rows.back().emplace_back(key.front().toUpper() + key.mid(1).replace(u'_', u' '));
    rows.back().emplace_back(u"Error"_s);
    for (const Outcome& outcome : outcomes) {
        rows.push_back({outcome.file, outcome.id, outcome.name});
        for (const QString& key : keys) {
            const QJsonValue value =
                key == u"status" && !outcome.status.isEmpty() ? QJsonValue(outcome.status) : outcome.result[key];
            rows.back().push_back(value.isDouble()   ? Cell(value.toDouble())
                                  : value.isString() ? value.toString()
                                                     : Cell());
        }
        rows.back().push_back(outcome.fault.isEmpty() ? Cell() : outcome.fault);
    }
    return Sheet::of(u"Summary"_s, 3, std::move(rows));
}

void print(const std::vector<Outcome>& outcomes, bool isJson)
{
    QJsonArray tables;
    QList<QStringList> rows;
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : text; };
    for (const auto& [file, id, name, headline, result, fault, status, source] : outcomes) {
        tables << QJsonObject{{u"file"_s, file},
                              {u"id"_s, orNull(id)},
                              {u"name"_s, orNull(name)},
                              {u"result"_s, result.isEmpty() ? QJsonValue() : result},
                              {u"error"_s, orNull(fault)}};
        rows.push_back({file, name, headline.isEmpty() ? Text::tr("failed") : headline});
    }
    if (isJson)
        terminal::print(QJsonObject{{u"tables"_s, tables}});
    else
        terminal::printColumns(rows, "lll");
}

void declare(Arguments& arguments)
{
    declareTableOptions(arguments);
    arguments.allowSeveralFiles();
    declareWeighting(arguments);
    declareRunOptions(arguments);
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
    BatchRun batch(arguments);
    for (const QString& path : arguments.texts("summary"))
        checkOutputPath(path, sheetFormats(), arguments.files());
    catchInterrupt();
    const std::vector<Outcome> outcomes = batch.run();

    print(outcomes, arguments.has("json"));
    for (const QString& path : arguments.texts("summary")) {
        for (const Outcome& outcome : outcomes)
            refuseToOverwrite(path, outcome.source);
        writeSafely(path, [&](QIODevice& file) {
            writeSheets(file, requireExtension(path, sheetFormats()), {summaryOf(outcomes)}, Look(arguments).csv);
        });
    }
    const auto failures = std::ranges::count_if(outcomes, [](const Outcome& each) { return !each.fault.isEmpty(); });
    if (failures > 0)
        throw UserError(Text::tr("Failed: %1 of %2.").arg(failures).arg(outcomes.size()));
}

} // namespace

Command batchCommand()
{
    return {u"batch"_s, Text::tr("Triangulate every table of many files, and sum the results up."), declare, solveAll};
}

} // namespace triangulum
