#include "app/study/document/editor.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"

namespace triangulum {
namespace {

class Edit : public QUndoCommand
{
public:
    Edit(const QString& text, std::function<void()> redo, std::function<void()> undo)
        : QUndoCommand(text), m_redo(std::move(redo)), m_undo(std::move(undo))
    {
    }

    void redo() override { m_redo(); }
    void undo() override { m_undo(); }

private:
    std::function<void()> m_redo;
    std::function<void()> m_undo;
};

} // namespace

void Editor::push(const QString& text, std::function<void()> redo, std::function<void()> undo)
{
    m_history.push(new Edit(text, std::move(redo), std::move(undo)));
}

std::function<void()> Editor::toggler(TableId table, std::size_t place, NamedOrdering ordering)
{
    return [this, table, place, held = std::make_shared<NamedOrdering>(std::move(ordering))] {
        if (const NamedOrdering* present = m_study.ordering(held->id)) {
            // A run is stopped when it leaves the study, so it comes back as it stood then.
            *held = *present;
            held->halt();
            m_study.removeOrdering(held->id);
        } else {
            m_study.insertOrdering(table, place, *held);
        }
    };
}

OrderingId Editor::addOrdering(TableId table, const QString& name, Ordering order)
{
    const NamedOrdering ordering = m_study.makeOrdering(table, name, std::move(order));
    const std::function<void()> toggle = toggler(table, m_study.table(table)->orderings.size(), ordering);
    push(Text::tr("Add Ordering"), toggle, toggle);
    return ordering.id;
}

std::vector<OrderingId> Editor::addOrderings(const QString& action, const std::vector<TableId>& tables,
                                             const QString& name, const std::vector<Ordering>& orders)
{
    std::vector<OrderingId> added;
    m_history.beginMacro(action);
    for (std::size_t t = 0; t < tables.size(); ++t)
        if (m_study.table(tables[t]))
            added.push_back(addOrdering(tables[t], name, orders[t]));
    m_history.endMacro();
    return added;
}

void Editor::removeOrdering(OrderingId id)
{
    const StudyTable& table = *m_study.tableOf(id);
    const std::function<void()> toggle =
        toggler(table.id, m_study.ordering(id) - table.orderings.data(), *m_study.ordering(id));
    push(Text::tr("Remove Ordering"), toggle, toggle);
}

void Editor::rename(OrderingId id, const QString& name)
{
    const QString before = m_study.ordering(id)->name;
    if (!name.isEmpty() && name != before)
        push(
            Text::tr("Rename Ordering"), [=, this] { m_study.setName(id, name); },
            [=, this] { m_study.setName(id, before); });
}

std::function<void()> Editor::toggler(std::size_t place, StudyTable table)
{
    return [this, place, held = std::make_shared<StudyTable>(std::move(table))] {
        if (const StudyTable* present = m_study.table(held->id)) {
            *held = *present;
            std::ranges::for_each(held->orderings, &NamedOrdering::halt);
            m_study.removeTable(held->id);
        } else {
            m_study.insertTable(place, *held);
        }
    };
}

std::vector<TableId> Editor::addTables(const QString& action, const std::vector<StudyTable>& tables)
{
    std::vector<TableId> added;
    m_history.beginMacro(action);
    for (const StudyTable& each : tables) {
        StudyTable table = m_study.withIds(each);
        added.push_back(table.id);
        const std::function<void()> toggle = toggler(m_study.tables().size(), std::move(table));
        push(action, toggle, toggle);
    }
    m_history.endMacro();
    return added;
}

void Editor::closeTable(TableId id)
{
    const std::function<void()> toggle = toggler(m_study.table(id) - m_study.tables().data(), *m_study.table(id));
    push(Text::tr("Close Table"), toggle, toggle);
}

void Editor::setNames(const QString& action, TableId id, const TableSource& renamed)
{
    push(
        action, [=, this] { m_study.setNames(id, renamed); },
        [this, id, before = m_study.table(id)->source()] { m_study.setNames(id, before); });
}

void Editor::renameTable(TableId id, const QString& name)
{
    Table table = *m_study.table(id)->table;
    if (!name.isEmpty() && std::exchange(table.name, name) != name)
        setNames(Text::tr("Rename Table"), id,
                 {m_study.table(id)->recipe, std::make_shared<const Table>(std::move(table))});
}

void Editor::renameSector(TableId id, int sector, const QString& name)
{
    if (const StudyTable& table = *m_study.table(id); !name.isEmpty() && name != table.table->sectors[sector].name)
        setNames(Text::tr("Rename Sector"), id, withSectorName(table.source(), sector, name));
}

void Editor::setConstraints(TableId id, const Constraints& constraints)
{
    const Constraints before = m_study.table(id)->constraints;
    if (constraints != before)
        push(
            Text::tr("Change Constraints"), [=, this] { m_study.setConstraints(id, constraints); },
            [=, this] { m_study.setConstraints(id, before); });
}

OrderingId Editor::moveSector(OrderingId id, int sector, int rank)
{
    const NamedOrdering& ordering = *m_study.ordering(id);
    const Ordering before = *ordering.order;
    Ordering after = before;
    triangulum::moveSector(after, ranksOf(before)[sector], std::clamp(rank, 0, static_cast<int>(before.size()) - 1));
    if (after == before)
        return id;
    if (ordering.isEdit) {
        push(
            Text::tr("Move Sector"), [=, this] { m_study.setOrder(id, after); },
            [=, this] { m_study.setOrder(id, before); });
        return id;
    }

    const StudyTable& table = *m_study.tableOf(id);
    NamedOrdering copy = m_study.makeOrdering(table.id, Text::tr("%1, edited").arg(ordering.name), std::move(after));
    copy.isEdit = true;
    const std::function<void()> toggle = toggler(table.id, table.orderings.size(), copy);
    push(Text::tr("Move Sector"), toggle, toggle);
    return copy.id;
}

} // namespace triangulum
