#pragma once

#include "app/study/editor.h"
#include "app/study/jobs.h"

#include <set>

namespace triangulum {

/// Runs the slow analyses in the background, and puts what they find into the study.
class Analyst : public QObject
{
    Q_OBJECT

public:
    Analyst(Study& study, Editor& editor, Jobs& jobs);

    /// The ranges appear as they are found. A stop keeps what is known by then.
    void findRankRanges(TableId id, const std::function<void()>& then = {});

    /// Does nothing if they are known or on their way. `then` is called once they are known.
    void findLevels(TableId id, const std::function<void()>& then = {});

    /// Adds an aligned ordering to each of the tables.
    void align(const std::vector<TableId>& ids);

    /// Adds that ordering to each of the other tables. Throws UserError if one shares no sectors with it.
    void applyOrdering(OrderingId id, std::vector<TableId> tables);

signals:
    void compared(const std::vector<triangulum::OrderingId>& orderings, const QString& verdict);
    void failed(const QString& cause);

private:
    Jobs::Id start(const Jobs::Work& work);

    Study& m_study;
    Editor& m_editor;
    Jobs& m_jobs;
    std::set<TableId> m_askedForLevels;
    std::map<TableId, Jobs::Id> m_rangeSearches;
};

} // namespace triangulum
