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

    /// Nothing for fewer than two orderings.
    static std::optional<Comparison> comparisonOf(const Study& study, const std::vector<OrderingId>& ids);

    void setContent(const Study& study, const std::vector<OrderingId>& ids);
    Mode mode() const;
    void setMode(Mode mode);
    SideBySide& sideBySide() { return *m_sideBySide; }

    /// Shown while exactly these orderings are compared.
    void setRemark(const std::vector<OrderingId>& ids, const QString& remark) { m_remark = {ids, remark}; }
    QString remarkOn(const std::vector<OrderingId>& ids) const
    {
        return m_remark.first == ids ? m_remark.second : QString();
    }

signals:
    void contentRequested();
    void alignRequested();
    void borrowRequested();
    void triangulationRequested();
    void untickRequested();

private:
    /// Returns a line that explains what it shows.
    QString display(const Comparison& comparison);
    void showAgreement(const Comparison& comparison);

    QComboBox* m_mode;
    QPushButton* m_triangulate;
    QPushButton* m_align;
    QPushButton* m_borrow;
    QLabel* m_caption;
    QStackedWidget* m_pages;
    ComparisonChart* m_chart;
    SideBySide* m_sideBySide;
    QStandardItemModel m_agreement;

    std::pair<std::vector<OrderingId>, QString> m_remark;
};

} // namespace triangulum
