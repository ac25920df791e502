#include "app/window/panels/sector_model.h"

#include "app/base/text.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/document/wording.h"
#include "app/table/labels.h"
#include "app/window/panels/range_delegate.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/messages.h"

#include <QGuiApplication>
#include <QMimeData>
#include <QPalette>

using namespace Qt::StringLiterals;

namespace triangulum {

void SectorModel::setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention)
{
    const bool isNew = table.table != m_table || convention != m_convention;
    m_convention = convention;
    const bool hasNewPins =
        std::exchange(m_constraints, convention.turned(table.constraints)) != convention.turned(table.constraints);
    if (isNew)
        beginResetModel();
    const bool hasNewTies = isNew || table.findings.get<RankRanges>() != m_findings.get<RankRanges>();
    const bool hasNewDraws = table.findings.get<Uncertainty>() != m_findings.get<Uncertainty>();
    m_findings = table.findings;
    m_rankedCount = table.rankedCount();
    if (hasNewTies)
        m_ties = tiesOf(table);

    if (isNew) {
        m_table = table.table;
        m_order = ordering.order;
        m_listed = convention.listed(table, *m_order);
        m_marked = -1;
        endResetModel();
    } else if (ordering.order != m_order) {
        // The selection stays with its sector.
        emit layoutAboutToBeChanged();
        Ordering listed = convention.listed(table, *ordering.order);
        const std::vector<int> rows = ranksOf(listed);
        const QModelIndexList before = persistentIndexList();
        QModelIndexList after;
        for (const QModelIndex& old : before)
            after << index(rows[sectorAt(old.row())], old.column());
        changePersistentIndexList(before, after);
        m_order = ordering.order;
        m_listed = std::move(listed);
        emit layoutChanged();
    } else if (hasNewTies || hasNewDraws || hasNewPins) {
        announceAll();
    }
}

void SectorModel::clear()
{
    beginResetModel();
    m_table.reset();
    m_findings = {};
    endResetModel();
}

void SectorModel::markSector(int sector)
{
    m_marked = sector;
    if (firmness())
        announceAll();
}

void SectorModel::announceAll()
{
    emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

const Firmness* SectorModel::firmness() const
{
    const auto* found = m_findings.get<Uncertainty>();
    return found ? &found->firmness : nullptr;
}

bool SectorModel::isFirmlyBefore(int a, int b) const
{
    return a != b && (m_convention.isReversed() ? firmness()->isFirmlyBefore(b, a) : firmness()->isFirmlyBefore(a, b));
}

QVariant SectorModel::rangeData(RankRange range, int role) const
{
    range = m_convention.turned(range, m_rankedCount);
    const double size = m_rankedCount;
    if (role == RangeDelegate::barRole)
        return QLineF(range.earliest / size, 0, (range.latest + 1) / size, 0);
    return role == Qt::DisplayRole ? wording::ranks(range) : QVariant();
}

QVariant SectorModel::intervalData(int sector, int role) const
{
    if (role == RangeDelegate::isHollowRole)
        return firmness()->twoHomes(sector).has_value();
    if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
        return rangeData(firmness()->interval(sector), role);
    if (const std::optional<Firmness::Homes> homes = firmness()->twoHomes(sector))
        return tr("It has two homes: near rank %1 in %2 of the draws, and near rank %3 in %4.")
            .arg(QString::number(m_convention.turned(homes->earlier, m_rankedCount) + 1),
                 Text::percent(homes->earlierShare, 0),
                 QString::number(m_convention.turned(homes->later, m_rankedCount) + 1),
                 Text::percent(homes->laterShare, 0));
    return tr("Rank %1 in nine draws of ten").arg(rangeData(firmness()->interval(sector), Qt::DisplayRole).toString());
}

QVariant SectorModel::tieData(int sector, int role) const
{
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return tr("Rank %1 in the optimal orderings found")
            .arg(rangeData(m_ties->ranges[sector], Qt::DisplayRole).toString());
    // One bar is enough, and the draws have the better claim to it.
    return role == RangeDelegate::barRole && firmness() ? QVariant() : rangeData(m_ties->ranges[sector], role);
}

QVariant SectorModel::tint(int sector) const
{
    if (!firmness() || m_marked < 0 || m_marked == sector)
        return {};
    if (isFirmlyBefore(sector, m_marked))
        return QColor(0x1f, 0x82, 0xe8, 55);
    return isFirmlyBefore(m_marked, sector) ? QColor(0xf0, 0x8a, 0x24, 60) : QVariant();
}

Qt::ItemFlags SectorModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled);
}

QStringList SectorModel::mimeTypes() const
{
    return {QStringLiteral("application/x-triangulum-sector")};
}

QMimeData* SectorModel::mimeData(const QModelIndexList& indexes) const
{
    auto* data = new QMimeData;
    data->setData(mimeTypes().front(), QByteArray::number(sectorAt(indexes.front().row())));
    return data;
}

bool SectorModel::dropMimeData(const QMimeData* data, Qt::DropAction, int row, int, const QModelIndex&)
{
    const int sector = data->data(mimeTypes().front()).toInt();
    const int gap = row < 0 ? rowCount() : row;
    if (sector >= 0 && sector < rowCount())
        emit moveRequested(sector, ranksOf(*m_order)[sectorAt(gap > ranksOf(m_listed)[sector] ? gap - 1 : gap)]);
    // The study makes the move; the view must not make it again.
    return false;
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
    const int place = sectorAt(index.row());
    if (role == Qt::BackgroundRole)
        return tint(place);
    if (role == Qt::ForegroundRole && isApart(index.row()))
        return QGuiApplication::palette().color(QPalette::Disabled, QPalette::Text);
    if (index.column() > NameColumn && isApart(index.row()))
        return {};
    if (index.column() == RangeColumn)
        return m_ties ? tieData(place, role) : QVariant();
    if (index.column() == IntervalColumn)
        return firmness() ? intervalData(place, role) : QVariant();
    if (index.column() == MeanColumn)
        return firmness() && role == Qt::DisplayRole
                   ? Text::locale().toString(m_convention.turned(firmness()->meanRank(place), m_rankedCount) + 1, 'f',
                                             1)
                   : QVariant();

    return nameData(index.row(), index.column(), role);
}

QString SectorModel::pinsOf(int sector) const
{
    Constraints own = m_constraints;
    std::erase_if(own, [&](const Constraint& each) {
        return each.sector != sector && (each.kind != Constraint::Kind::Before || each.other != sector);
    });
    return describe(own, *m_table);
}

QVariant SectorModel::nameData(int row, int column, int role) const
{
    static const QIcon pin = iconNamed("pin");
    const Sector& sector = m_table->sectors[sectorAt(row)];
    if (role == Qt::DisplayRole)
        return QVariantList{isApart(row) ? QVariant(u"–"_s) : row + 1, sector.code, regionFirst(sector)}.at(column);
    if (role == Qt::DecorationRole && column == NameColumn && !pinsOf(sectorAt(row)).isEmpty())
        return pin;
    if (role == Qt::ToolTipRole)
        return plainToolTip((sector.label() + u'\n' + pinsOf(sectorAt(row))).trimmed());
    if (role == Qt::TextAlignmentRole && column == RankColumn)
        return QVariant::fromValue(Qt::AlignHCenter | Qt::AlignVCenter);
    return {};
}

QVariant SectorModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Rank"), tr("Code"), tr("Sector"), tr("Mean"), tr("Likely ranks"), tr("Ties")}.value(section);
}

} // namespace triangulum
