#pragma once

#include "app/export/exports.h"
#include "app/study/study.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSplitter;
class QTabWidget;

namespace triangulum {

class CompareView;
class Heatmap;
class NumbersView;
class RunsView;

/// The middle of the window: the headline, where the table came from, the tabs and the convergence plot.
class ResultView : public QWidget
{
    Q_OBJECT

public:
    explicit ResultView(QWidget* parent = nullptr);

    void setContent(const StudyTable& table, const NamedOrdering& ordering);

    enum Tab { HeatmapTab, NumbersTab, MeasuresTab, CompareTab, RunsTab };
    Tab tab() const;
    void showTab(Tab tab);

    /// Lets go of the table.
    void clear();

    Heatmap& heatmap() { return *m_heatmap; }
    CompareView& compareView() { return *m_compare; }

    /// The one on the current tab, or null.
    NumbersView* numbersView();

    void saveView(StudyView& view) const;
    void restoreView(const StudyView& view);

    /// With the colour scale, zoom and clock that are on the screen.
    ExportRequest requestFor(Comparison subject) const;

signals:
    /// The user wants to see or change how the table was read.
    void sourceRequested();

    /// A choice in the view has changed, so it needs its content again.
    void contentRequested();

    void orderingChosen(triangulum::OrderingId id);

private:
    void makeTabs();
    QWidget* makeConvergencePane();

    QLabel* m_headline;
    QLabel* m_source;
    QLabel* m_runDetails;
    QComboBox* m_scale;
    QComboBox* m_clock;
    Heatmap* m_heatmap;
    Convergence* m_convergence;
    QWidget* m_convergencePane;
    RunsView* m_runs;
    NumbersView* m_numbers;
    NumbersView* m_measures;
    CompareView* m_compare;
    QTabWidget* m_tabs;
    QSplitter* m_splitter;
};

} // namespace triangulum
