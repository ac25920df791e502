#pragma once

#include "app/export/exports.h"

#include <QWidget>

class QLabel;

namespace triangulum {

class WordedChoice;

/// A line on the current run, above the convergence plot of its table.
class ConvergencePane : public QWidget
{
    Q_OBJECT

public:
    ConvergencePane();

    /// Without room for the curves, only the line shows until a run has lasted a second.
    void setContent(const StudyTable& table, const NamedOrdering& ordering, bool hasRoom);

    void adapt(ExportRequest& request) const;
    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

signals:
    void contentRequested();

private:
    Convergence::Clock clock() const;

    QLabel* m_summary;
    WordedChoice* m_clock;
    Convergence* m_curves;
};

} // namespace triangulum
