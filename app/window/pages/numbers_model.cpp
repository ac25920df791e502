#include "app/window/pages/numbers_model.h"

#include "app/base/text.h"
#include "app/export/sheet.h"
#include "app/figures/flow_scale.h"
#include "app/table/labels.h"
#include "app/window/widgets/messages.h"

#include <QFontMetrics>
#include <QGuiApplication>

using namespace Qt::StringLiterals;

namespace triangulum {

int NumbersModel::rowHeaderWidth()
{
    return 32 * QFontMetrics(QGuiApplication::font()).horizontalAdvance(u'0');
}

int NumbersModel::columnWidth()
{
    return 13 * QFontMetrics(QGuiApplication::font()).horizontalAdvance(u'0');
}

void NumbersModel::setOrdering(const StudyTable& table, const NamedOrdering& ordering, Convention convention)
{
    const std::shared_ptr<const Ordering> order = convention.drawn(table, ordering);
    if (table.weights == m_weights && table.table == m_table && *order == *m_order && convention == m_convention &&
        table.findings.get<Levels>() == m_findings.get<Levels>())
        return;
    const bool isNew = table.weights != m_weights;
    if (isNew)
        beginResetModel();
    m_table = table.table;
    m_weights = table.weights;
    m_order = order;
    m_convention = convention;
    m_findings = table.findings;
    if (m_content == Content::Measures)
        findFlows(ordering);
    if (isNew) {
        endResetModel();
        return;
    }
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void NumbersModel::findFlows(const NamedOrdering& ordering)
{
    const bool isLarge = static_cast<double>(m_weights->size()) * m_weights->size() >= LatestJob::fewestCells;
    // While a run goes on, the shares of a moment ago serve better than none.
    const bool isLive = ordering.run && ordering.run->isLive();
    if (std::exchange(m_ordering, ordering.id) != ordering.id || !isLive) {
        m_job.drop();
        m_flows.clear();
    }
    if (!isLarge) {
        m_flows = sectorFlows(*m_weights, *ordering.order);
        return;
    }
    const auto work = [this, weights = m_weights, order = ordering.order](const JobControl&) {
        return [this, flows = sectorFlows(*weights, *order)] {
            m_flows = flows;
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        };
    };
    m_job.start(work, m_flows.empty() ? LatestJob::Pace::AtOnce : LatestJob::Pace::Sparing);
}

int NumbersModel::rowCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? m_table->size() : 0;
}

int NumbersModel::columnCount(const QModelIndex& parent) const
{
    return m_content == Content::Measures && !parent.isValid() ? static_cast<int>(m_measures.size()) : rowCount(parent);
}

std::optional<double> NumbersModel::valueAt(int row, int column) const
{
    const int sector = (*m_order)[row];
    if (m_content == Content::Flows)
        return (*m_weights)(sector, (*m_order)[column]);
    if (m_flows.empty())
        return std::nullopt;
    return m_measures[column].valueFor(sector, m_flows[sector], m_findings.get<Levels>());
}

QString NumbersModel::labelOf(int section, Qt::Orientation orientation) const
{
    if (m_content == Content::Measures && orientation == Qt::Horizontal)
        return m_measures[section].name;
    return m_table->sectors[(*m_order)[section]].label();
}

QVariant NumbersModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const bool isFlows = m_content == Content::Flows;
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    const bool isFeedback = m_convention.isReversed() ? index.row() < index.column() : index.row() > index.column();
    if (isFlows && !isFeedback && (role == Qt::BackgroundRole || role == Qt::ForegroundRole))
        return role == Qt::ForegroundRole
                   ? QColor(Qt::black)
                   : QColor(FlowScale().colour(index.row() == index.column() ? Side::Diagonal : Side::Forward, 0));
    if (role != Qt::DisplayRole)
        return {};

    const std::optional<double> value = valueAt(index.row(), index.column());
    if (!value)
        return u"–"_s;
    const Measure::Kind kind = isFlows ? Measure::Kind::Flow : m_measures[index.column()].kind;
    if (kind == Measure::Kind::Flow)
        return Text::number(*value, 5);
    return kind == Measure::Kind::Share ? Text::percent(*value) : QLocale().toString(*value, 'f', 3);
}

QVariant NumbersModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (!m_table || section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    if (role == Qt::ToolTipRole && m_content == Content::Measures && orientation == Qt::Horizontal)
        return plainToolTip(m_measures[section].help);
    if (role == Qt::ToolTipRole)
        return plainToolTip(labelOf(section, orientation));
    if (role != Qt::DisplayRole)
        return {};
    if (m_content == Content::Measures && orientation == Qt::Horizontal)
        return labelOf(section, orientation);

    // Headers clip their text, whatever their elide mode.
    const QFontMetrics metrics(QGuiApplication::font());
    const QString rank = QString::number(section + 1);
    const Sector& sector = m_table->sectors[(*m_order)[section]];
    if (orientation == Qt::Vertical)
        return metrics.elidedText(rank + u". "_s + regionFirst(sector), Qt::ElideRight, rowHeaderWidth() - 10);
    const auto fitted = [&](const QString& text) {
        return metrics.elidedText(text, Qt::ElideRight, columnWidth() - 10);
    };
    return QString(fitted(sector.code == sector.name ? rank + u'.' : rank + u". "_s + sector.code) + u'\n' +
                   fitted(regionFirst(sector)));
}

QString NumbersModel::tabbed(int top, int left, int bottom, int right) const
{
    Row cells(1);
    for (int column = left; column <= right; ++column)
        cells.emplace_back(labelOf(column, Qt::Horizontal));
    QString text = delimitedLine(cells, clipboardFormat()) + u'\n';
    for (int row = top; row <= bottom; ++row) {
        cells = {labelOf(row, Qt::Vertical)};
        for (int column = left; column <= right; ++column) {
            if (const std::optional<double> value = valueAt(row, column))
                cells.emplace_back(*value);
            else
                cells.emplace_back();
        }
        text += delimitedLine(cells, clipboardFormat()) + u'\n';
    }
    return text;
}

} // namespace triangulum
