#pragma once

#include "app/study/document/study_table.h"
#include "app/study/runs/latest_job.h"

#include <QTreeWidget>

namespace triangulum {

/// The largest feedback flows of an ordering.
class FeedbackPanel : public QTreeWidget
{
    Q_OBJECT

public:
    explicit FeedbackPanel(QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& ordering);

signals:
    void flowChosen(int supplier, int user);

private:
    void list(Feedback feedback);

    std::shared_ptr<const Ordering> m_order;
    TablePtr m_table;
    Feedback m_feedback;
    LatestJob m_job;
};

} // namespace triangulum
