#pragma once

#include "app/study/document/convention.h"
#include "app/study/document/measure.h"
#include "app/study/runs/latest_job.h"

#include <QAbstractTableModel>

namespace triangulum {

/// Numbers with a row for each sector, in the order of one ordering: the permuted table, or the sectors' measures.
class NumbersModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum class Content { Flows, Measures };

    explicit NumbersModel(Content content) : m_content(content) {}

    /// The headers are shortened to fit these.
    static int rowHeaderWidth();
    static int columnWidth();

    void setOrdering(const StudyTable& table, const NamedOrdering& ordering, Convention convention);

    QString labelOf(int section, Qt::Orientation orientation) const;

    /// With labels and full precision, as a spreadsheet pastes it.
    QString tabbed(int top, int left, int bottom, int right) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::optional<double> valueAt(int row, int column) const;
    void findFlows(const NamedOrdering& ordering);

    Content m_content;
    std::vector<Measure> m_measures = allMeasures();
    TablePtr m_table;
    std::shared_ptr<const Matrix> m_weights;
    std::shared_ptr<const Ordering> m_order; ///< As it is shown.
    OrderingId m_ordering{};
    Convention m_convention;
    std::vector<SectorFlows> m_flows; ///< Empty while they are worked out.
    Findings m_findings;
    LatestJob m_job;
};

} // namespace triangulum
