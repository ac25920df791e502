#pragma once

#include "app/export/exports.h"

#include <QToolButton>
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

    enum class Room {
        Main,   ///< The page is about the runs, so the curves always show.
        Enough, ///< They show unless the user folds them.
        Little  ///< They are folded unless the user opens them.
    };

    /// Folded curves open by themselves while a run lasts more than a second.
    void setContent(const StudyTable& table, const NamedOrdering& ordering, Room room);

    void adapt(ExportRequest& request) const;
    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

signals:
    void contentRequested();

private:
    Convergence::Clock clock() const;

    QToolButton* m_fold;
    std::optional<bool> m_isFolded; ///< None until the user has chosen.
    bool m_isWatching = true;       ///< False once the user has folded the curves during a long run.
    QLabel* m_summary;
    WordedChoice* m_clock;
    Convergence* m_curves;
};

} // namespace triangulum
