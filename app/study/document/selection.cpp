#include "app/study/document/selection.h"

#include <algorithm>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {

Selection::Selection(const Study& study) : m_study(study)
{
    connect(&study, &Study::restructured, this, &Selection::followStudy);
}

void Selection::followStudy()
{
    m_similarTables.clear();
    if (m_study.tables().empty()) {
        m_current = {};
    } else if (!ordering()) {
        const StudyTable* same = m_study.table(m_currentTable);
        m_current = (same ? *same : m_study.tables().back()).orderings.back().id;
        m_currentTable = table()->id;
    }
}

void Selection::setCurrent(OrderingId id)
{
    if (id == m_current || !m_study.ordering(id))
        return;
    m_current = id;
    if (std::exchange(m_currentTable, table()->id) != table()->id)
        m_similarTables.clear();
    emit currentChanged();
}

const std::vector<TableId>& Selection::similarTables() const
{
    if (const StudyTable* own = table(); own && m_similarTables.empty())
        for (const StudyTable& other : m_study.tables())
            if (2 * SectorMatch({own->table, other.table}).count() >= std::max(own->table->size(), other.table->size()))
                m_similarTables.push_back(other.id);
    return m_similarTables;
}

std::vector<OrderingId> Selection::ticked() const
{
    const auto isTicked = [&](const StudyTable& table, const NamedOrdering& ordering) {
        if (m_chosen)
            return std::ranges::count(*m_chosen, ordering.id) > 0;
        return std::ranges::count(similarTables(), table.id) > 0 &&
               (similarTables().size() == 1 || &ordering == &table.result());
    };
    std::vector<OrderingId> ids;
    for (const StudyTable& table : m_study.tables())
        for (const NamedOrdering& ordering : table.orderings)
            if (isTicked(table, ordering))
                ids.push_back(ordering.id);
    return ids;
}

std::vector<TableId> Selection::tickedTables() const
{
    std::vector<TableId> tables;
    for (const OrderingId id : ticked())
        tables.push_back(m_study.tableOf(id)->id);
    tables.erase(std::unique(tables.begin(), tables.end()), tables.end());
    return tables;
}

std::vector<TableId> Selection::unlikeTables() const
{
    std::vector<TableId> ids = tickedTables();
    if (!m_chosen && ids.size() < 2) {
        ids.resize(m_study.tables().size());
        std::ranges::transform(m_study.tables(), ids.begin(), &StudyTable::id);
    }
    std::vector<TablePtr> tables(ids.size());
    std::ranges::transform(ids, tables.begin(), [this](TableId id) { return m_study.table(id)->table; });
    const auto isInCommon = [this](TableId id) {
        return std::ranges::count(m_study.table(id)->recipe.steps, u"common-sectors"_s, &Step::id) > 0;
    };
    if (ids.size() < 2 || std::ranges::all_of(ids, isInCommon) ||
        std::ranges::all_of(SectorMatch(tables).unmatched, &QStringList::isEmpty))
        return {};
    return ids;
}

void Selection::setTicked(std::vector<OrderingId> ids, const QString& remark)
{
    m_chosen = std::move(ids);
    if (!remark.isEmpty())
        m_remark = {ticked(), remark};
    emit ticksChanged();
}

QString Selection::remark() const
{
    return !m_remark.second.isEmpty() && m_remark.first == ticked() ? m_remark.second : QString();
}

void Selection::passTick(OrderingId from, OrderingId to)
{
    if (m_chosen)
        std::ranges::replace(*m_chosen, from, to);
}

std::optional<Comparison> Selection::comparison() const
{
    const std::vector<OrderingId> ids = ticked();
    return ids.size() < 2 ? std::nullopt : std::optional(Comparison(m_study, ids, m_convention));
}

void Selection::setConvention(Convention convention)
{
    if (std::exchange(m_convention, convention) != convention)
        emit currentChanged();
}

void Selection::saveView(StudyView& view) const
{
    view.hasFinalGoodsFirst = m_convention.isReversed();
    const std::vector<OrderingId> ids = m_study.allOrderings();
    const auto numberOf = [&](OrderingId id) { return static_cast<int>(std::ranges::find(ids, id) - ids.begin()); };
    view.current = numberOf(m_current);
    view.ticked.reset();
    if (m_chosen)
        std::ranges::transform(ticked(), std::back_inserter(view.ticked.emplace()), numberOf);
    view.remark = remark();
}

void Selection::restoreView(const StudyView& view)
{
    const std::vector<OrderingId> ids = m_study.allOrderings();
    const auto idOf = [&](int number) { return number >= 0 && number < std::ssize(ids) ? ids[number] : OrderingId{}; };
    m_chosen.reset();
    if (view.ticked)
        std::ranges::transform(*view.ticked, std::back_inserter(m_chosen.emplace()), idOf);
    setConvention(Convention(view.hasFinalGoodsFirst));
    setCurrent(idOf(view.current));
    m_remark = {view.remark.isEmpty() ? std::vector<OrderingId>() : ticked(), view.remark};
    emit ticksChanged();
}

} // namespace triangulum
