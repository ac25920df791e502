#pragma once

#include "app/study/analyses/analysis.h"
#include "app/study/document/editor.h"
#include "app/study/document/selection.h"
#include "app/study/runs/jobs.h"

#include <QObject>

#include <functional>
#include <map>
#include <vector>

namespace triangulum {

/// Runs analyses on worker threads, and puts what they find into the study. One whose tables have all left the study
/// is stopped.
class AnalysisQueue : public QObject
{
    Q_OBJECT

public:
    /// Gets the orderings that were added, if any.
    using Next = std::function<void(const AnalysisResult&, const std::vector<OrderingId>&)>;

    AnalysisQueue(Study& study, Editor& editor, Selection& selection, Jobs& jobs);

    /// Starts nothing if the result is known or on its way. With other settings, it replaces the one under way.
    /// `next` is called once the result is in the study.
    void start(const Analysis& analysis, const std::vector<TableId>& tables, const AnalysisSettings& settings = {},
               const Next& next = {});

    /// On one table after another. It ends early if one is stopped, and otherwise calls `done`.
    void startForEach(const Analysis& analysis, std::vector<TableId> tables, const AnalysisSettings& settings,
                      const std::function<void()>& done = {});

signals:
    void failed(const QString& cause);

private:
    struct Live {
        Analysis analysis;
        std::vector<TableId> tables;
        AnalysisSettings settings;
        std::vector<Next> waiting;
        Jobs::Id job{};
    };

    void launch(Live live);
    bool hasTables(const Live& live) const;
    std::vector<OrderingId> record(const Live& live, const AnalysisResult& result);

    Study& m_study;
    Editor& m_editor;
    Selection& m_selection;
    Jobs& m_jobs;
    std::map<int, Live> m_live; ///< By number, so that a late result of one that was replaced is dropped.
    int m_lastNumber = 0;
};

} // namespace triangulum
