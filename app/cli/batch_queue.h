#pragma once

#include "app/cli/batch_summary.h"
#include "app/cli/input.h"
#include "app/cli/outputs.h"

#include <QDir>

#include <deque>
#include <functional>
#include <list>
#include <memory>
#include <vector>

namespace triangulum {

/// One file to write for each table.
struct BatchExport {
    Export kind;
    QString ending; ///< Such as "heatmap.pdf".
};

/// Keeps each core busy with reading, solving or writing, and holds only a few tables in memory at a time.
class BatchQueue
{
public:
    /// Throws UserError for bad options.
    BatchQueue(const Arguments& arguments, std::vector<BatchExport> exports);

    /// A line for each table, and for each file that could not be read, in the order given.
    std::vector<BatchLine> run();

private:
    using Step = std::function<void()>;

    /// One table under way. Each step starts when the workspace is idle.
    struct Solving {
        BatchLine* line = nullptr;
        Workspace workspace{1};
        std::deque<Step> steps;
    };

    void advance();
    void read(qsizetype file);
    void load(const std::shared_ptr<const Input>& input, const FoundTable& found, const QString& stem, BatchLine& line);
    void solve(const StudyTable& table, const QString& stem, BatchLine& line);
    void finish(const StudyTable& table, const QString& stem, BatchLine& line);
    void write(const Compared& solved, const Export& kind, const QString& path, BatchLine& line);

    const Arguments& m_arguments;
    RunPlan m_plan;
    Look m_look;
    std::vector<BatchExport> m_exports;
    std::vector<Analysis> m_analyses;
    AnalysisSettings m_settings;
    QDir m_folder;
    int m_workers;
    QStringList m_stems;
    std::vector<std::vector<BatchLine>> m_lines; ///< By file.
    std::deque<Step> m_waiting;
    std::list<Solving> m_solving;
    Jobs m_jobs;
};

} // namespace triangulum
