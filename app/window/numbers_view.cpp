#include "app/window/numbers_view.h"

#include "app/export/sheet.h"
#include "app/figures/flow_scale.h"
#include "app/study/derived_orders.h"
#include "app/table/text.h"
#include "app/window/messages.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int measureCount = static_cast<int>(Measure::Upstreamness) + 1;

int rowHeaderWidth()
{
    return 17 * QFontMetrics(QGuiApplication::font()).height();
}

int columnWidth()
{
    return 7 * QFontMetrics(QGuiApplication::font()).height();
}

} // namespace

void NumbersModel::setOrdering(const StudyTable& table, const NamedOrdering& ordering)
{
    if (table.weights == m_weights && ordering.order == m_order && table.levels.has_value() == m_levels.has_value())
        return;
    const bool isNew = table.weights != m_weights;
    if (isNew)
        beginResetModel();
    m_table = table.table;
    m_weights = table.weights;
    m_order = ordering.order;
    m_levels = table.levels;
    if (m_content == Content::Measures)
        m_flows = sectorFlows(*m_weights, *m_order);
    if (isNew) {
        endResetModel();
        return;
    }
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

int NumbersModel::rowCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? m_table->size() : 0;
}

int NumbersModel::columnCount(const QModelIndex& parent) const
{
    return m_content == Content::Measures && !parent.isValid() ? measureCount : rowCount(parent);
}

std::optional<double> NumbersModel::valueAt(int row, int column) const
{
    const int sector = (*m_order)[row];
    if (m_content == Content::Flows)
        return (*m_weights)(sector, (*m_order)[column]);
    const auto level = [&](Level Levels::*which) {
        return m_levels && ((*m_levels).*which).fault.isEmpty() ? std::optional(((*m_levels).*which).values[sector])
                                                                : std::nullopt;
    };
    const SectorFlows& flows = m_flows[sector];
    return std::array<std::optional<double>, measureCount>{
        flows.sales,           flows.purchases,         flows.forwardShare(),
        flows.backwardShare(), level(&Levels::trophic), level(&Levels::upstreamness)}[column];
}

QString NumbersModel::labelOf(int section, Qt::Orientation orientation) const
{
    if (m_content == Content::Measures && orientation == Qt::Horizontal)
        return nameOf(static_cast<Measure>(section));
    return m_table->sectors[(*m_order)[section]].label();
}

QVariant NumbersModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const bool isFlows = m_content == Content::Flows;
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    if (isFlows && index.row() <= index.column() && (role == Qt::BackgroundRole || role == Qt::ForegroundRole))
        return role == Qt::ForegroundRole
                   ? QColor(Qt::black)
                   : QColor(FlowScale().colour(index.row() == index.column() ? Side::Diagonal : Side::Forward, 0));
    if (role != Qt::DisplayRole)
        return {};

    const std::optional<double> value = valueAt(index.row(), index.column());
    if (!value)
        return u"–"_s;
    if (isFlows || index.column() <= static_cast<int>(Measure::Purchases))
        return Text::number(*value, 5);
    return index.column() <= static_cast<int>(Measure::BackwardShare) ? Text::percent(*value)
                                                                      : QLocale().toString(*value, 'f', 3);
}

QVariant NumbersModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (!m_table || section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    if (role == Qt::ToolTipRole)
        return plainToolTip(labelOf(section, orientation));
    if (role != Qt::DisplayRole)
        return {};
    if (m_content == Content::Measures && orientation == Qt::Horizontal)
        return labelOf(section, orientation).replace(u' ', u'\n');

    // Headers clip their text, whatever their elide mode.
    const QFontMetrics metrics(QGuiApplication::font());
    const QString rank = QString::number(section + 1);
    const Sector& sector = m_table->sectors[(*m_order)[section]];
    if (orientation == Qt::Vertical)
        return metrics.elidedText(rank + u". "_s + sector.name, Qt::ElideRight, rowHeaderWidth() - 10);
    const auto fitted = [&](const QString& text) {
        return metrics.elidedText(text, Qt::ElideRight, columnWidth() - 10);
    };
    return QString(fitted(sector.code == sector.name ? rank + u'.' : rank + u". "_s + sector.code) + u'\n' +
                   fitted(sector.name));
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
            const std::optional<double> value = valueAt(row, column);
            cells.push_back(value ? Cell(*value) : Cell());
        }
        text += delimitedLine(cells, clipboardFormat()) + u'\n';
    }
    return text;
}

NumbersView::NumbersView(NumbersModel::Content content, QWidget* parent)
    : QWidget(parent),
      m_model(content),
      m_view(new QTableView),
      m_remark(makePlainLabel(this)),
      m_showsLevels(content == NumbersModel::Content::Measures)
{
    m_view->setObjectName(m_showsLevels ? "measures" : "numbers");
    m_view->setAccessibleName(m_showsLevels ? tr("The sectors’ measures") : tr("The table in this order"));
    m_view->setModel(&m_model);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);

    m_view->verticalHeader()->setFixedWidth(rowHeaderWidth());
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setDefaultSectionSize(columnWidth());
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (QHeaderView* header : {m_view->verticalHeader(), m_view->horizontalHeader()})
        header->setHighlightSections(false);
    if (m_showsLevels) {
        m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_view->horizontalHeader()->setMinimumSectionSize(columnWidth() * 6 / 7);
        m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }

    auto* search = new QLineEdit;
    search->setObjectName("findRow");
    search->setPlaceholderText(tr("Go to a sector"));
    search->setAccessibleName(tr("Go to a sector"));
    search->setMaximumWidth(rowHeaderWidth());
    connect(search, &QLineEdit::textEdited, this, [this](const QString& text) { findFrom(0, text); });
    connect(search, &QLineEdit::returnPressed, this,
            [this, search] { findFrom(m_view->currentIndex().row() + 1, search->text()); });

    auto* copyButton = new QToolButton;
    copyButton->setObjectName("copyCells");
    copyButton->setText(tr("Copy"));
    copyButton->setToolTip(tr("Copy the selected cells, or all of them, with their labels"));
    connect(copyButton, &QToolButton::clicked, this, &NumbersView::copy);

    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(10, 5, 6, 4);
    strip->setSpacing(10);
    strip->addWidget(search);
    strip->addWidget(m_remark, 1);
    strip->addWidget(copyButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(strip);
    layout->addWidget(m_view, 1);
}

void NumbersView::setContent(const StudyTable& table, const NamedOrdering& ordering)
{
    m_model.setOrdering(table, ordering);
    if (!m_showsLevels)
        m_remark->setText(tr("Rows supply columns."));
    else
        m_remark->setText(table.levels
                              ? (table.levels->trophic.fault + u' ' + table.levels->upstreamness.fault).trimmed()
                              : tr("Working out the levels…"));
}

void NumbersView::findFrom(int row, const QString& text)
{
    for (int step = 0; step < m_model.rowCount() && !text.isEmpty(); ++step) {
        const int candidate = (row + step) % m_model.rowCount();
        if (m_model.labelOf(candidate, Qt::Vertical).contains(text, Qt::CaseInsensitive)) {
            m_view->setCurrentIndex(m_model.index(candidate, m_showsLevels ? 0 : candidate));
            m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
            return;
        }
    }
}

void NumbersView::copy() const
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const QItemSelectionRange cells =
        selection.isEmpty()
            ? QItemSelectionRange(m_model.index(0, 0), m_model.index(m_model.rowCount() - 1, m_model.columnCount() - 1))
            : selection.first();
    QGuiApplication::clipboard()->setText(m_model.tabbed(cells.top(), cells.left(), cells.bottom(), cells.right()));
}

} // namespace triangulum
