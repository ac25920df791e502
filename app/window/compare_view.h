#pragma once

#include "app/study/study.h"
#include "app/window/side_by_side.h"

#include <QStandardItemModel>

class QComboBox;
class QPushButton;
class QStackedWidget;

namespace triangulum {

class ComparisonChart;

/// The ticked orderings against each other.
class CompareView : public QWidget
{
    Q_OBJECT

public:
    enum Mode { Ranks, Heatmaps, Agreement, Linearity };

    explicit CompareView(QWidget* parent = nullptr);

    void setContent(const Study& study, const std::vector<OrderingId>& ids);
    SideBySide& sideBySide() { return *m_sideBySide; }

    /// Shown while exactly these orderings are compared.
    void setRemark(const std::vector<OrderingId>& ids, const QString& remark) { m_remark = {ids, remark}; }

signals:
    void contentRequested();
    void alignRequested();
    void borrowRequested();

private:
    /// These return a line that explains what they show.
    QString showRanks(const std::vector<Compared>& compared);
    QString showAgreement(const std::vector<Compared>& compared);

    QComboBox* m_mode;
    QPushButton* m_align;
    QPushButton* m_borrow;
    QLabel* m_caption;
    QStackedWidget* m_pages;
    ComparisonChart* m_chart;
    SideBySide* m_sideBySide;
    QStandardItemModel m_agreement;
    std::vector<TablePtr> m_matchedTables;
    std::optional<SectorMatch> m_match;
    std::pair<std::vector<OrderingId>, QString> m_remark;
};

} // namespace triangulum
