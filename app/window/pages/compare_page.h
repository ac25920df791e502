#pragma once

#include "app/window/pages/page.h"
#include "app/window/pages/reversal_model.h"

#include <QLayout>
#include <QStandardItemModel>
#include <QTreeView>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace triangulum {

class ComparisonChart;
class SideBySide;
class WarningLabel;
class WordedChoice;

/// The ticked orderings against each other.
class ComparePage : public Page
{
    Q_OBJECT

public:
    explicit ComparePage(Workspace& workspace);

    void refresh() override;
    void markSector(const Table& table, int sector) override;
    const char* copy() override;
    void adapt(ExportRequest& request) const override;
    void saveView(StudyView& view) const override;
    void restoreView(const StudyView& view) override;

private:
    enum Mode { Ranks, Heatmaps, Agreement, Linearity, Reversals };

    Mode mode() const;
    QLayout* makeStrip();
    QLayout* makeWarningStrip();
    /// Returns a line that explains what it shows.
    QString display(const Comparison& comparison);
    QStringList remarksOn(const Comparison& comparison) const;
    void showAgreement(const Comparison& comparison);

    Workspace& m_workspace;
    WordedChoice* m_mode;
    QPushButton* m_triangulate = nullptr;
    QPushButton* m_commonSectors = nullptr;
    QList<QPushButton*> m_analyses;
    QLabel* m_caption;
    WarningLabel* m_warning;
    QStackedWidget* m_views;
    ComparisonChart* m_chart;
    SideBySide* m_sideBySide;
    QStandardItemModel m_agreement;
    ReversalModel m_reversals;
    QTreeView* m_reversalList;
};

} // namespace triangulum
