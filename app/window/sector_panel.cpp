#include "app/window/sector_panel.h"

#include "app/window/messages.h"
#include "app/window/roomy_delegate.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeView>
#include <QVBoxLayout>

namespace triangulum {

void SectorModel::setContent(TablePtr table, std::shared_ptr<const Ordering> order)
{
    if (table != m_table) {
        beginResetModel();
        m_table = std::move(table);
        m_order = std::move(order);
        endResetModel();
    } else if (order != m_order) {
        // The selection stays with its sector.
        emit layoutAboutToBeChanged();
        const std::vector<int> ranks = ranksOf(*order);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& old : before)
            after << index(ranks[sectorAt(old.row())], old.column());
        changePersistentIndexList(before, after);
        m_order = std::move(order);
        emit layoutChanged();
    }
}

int SectorModel::rowCount(const QModelIndex& parent) const
{
    return m_table && !parent.isValid() ? m_table->size() : 0;
}

int SectorModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SectorModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Sector& sector = m_table->sectors[sectorAt(index.row())];
    if (role == Qt::DisplayRole)
        return QVariantList{index.row() + 1, sector.code, sector.name}.at(index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(sector.label());
    if (role == Qt::TextAlignmentRole && index.column() == RankColumn)
        return QVariant::fromValue(Qt::AlignHCenter | Qt::AlignVCenter);
    return {};
}

QVariant SectorModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Rank"), tr("Code"), tr("Sector")}.value(section);
}

SectorPanel::SectorPanel(QWidget* parent) : QWidget(parent), m_view(new QTreeView(this))
{
    auto* search = new QLineEdit(this);
    search->setPlaceholderText(tr("Find a sector"));
    search->setAccessibleName(tr("Find a sector"));
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, &m_filter, &QSortFilterProxyModel::setFilterFixedString);

    m_filter.setSourceModel(&m_model);
    m_filter.setFilterKeyColumn(-1);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_view->setAccessibleName(tr("Sectors, suppliers first"));
    m_view->setModel(&m_filter);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRootIsDecorated(false);
    m_view->setItemDelegate(new RoomyDelegate(this));
    m_view->setUniformRowHeights(true);
    m_view->setAlternatingRowColors(true);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = m_view->selectionModel()->selectedRows();
        emit sectorSelected(rows.isEmpty() ? -1 : m_model.sectorAt(m_filter.mapToSource(rows.front()).row()));
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(search);
    layout->addWidget(m_view);
}

void SectorPanel::setContent(const TablePtr& table, std::shared_ptr<const Ordering> order)
{
    m_model.setContent(table, std::move(order));
    if (std::exchange(m_table, table) == table || !table)
        return;

    int widestCode = fontMetrics().horizontalAdvance(
        m_model.headerData(SectorModel::CodeColumn, Qt::Horizontal, Qt::DisplayRole).toString());
    for (const Sector& sector : table->sectors)
        widestCode = std::max(widestCode, fontMetrics().horizontalAdvance(sector.code));
    m_view->setColumnHidden(SectorModel::CodeColumn,
                            std::ranges::all_of(table->sectors, [](const Sector& s) { return s.code == s.name; }));
    m_view->setColumnWidth(SectorModel::RankColumn, m_view->header()->sectionSizeHint(SectorModel::RankColumn));
    m_view->setColumnWidth(SectorModel::CodeColumn, std::min(widestCode, 14 * fontMetrics().averageCharWidth()) + 12);
}

QSize SectorPanel::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 44, 300};
}

} // namespace triangulum
