#include "app/window/opening/table_loader.h"

#include "app/window/widgets/messages.h"

namespace triangulum {

void TableLoader::load(const std::vector<Request>& requests,
                       const std::function<void(const std::vector<StudyTable>&)>& take)
{
    const auto work = [requests, take](const JobControl& control) {
        std::vector<StudyTable> tables;
        for (const auto& [table, recipe, weighting] : requests) {
            control.check();
            tables.emplace_back(table, weighting, recipe, control);
        }
        control.check();
        return [take, tables] { take(tables); };
    };
    m_workspace.jobs.start(work, reporter(requests.front().table->name));
}

void TableLoader::add(const std::vector<Request>& requests, std::optional<TableId> replaced)
{
    load(requests, [this, replaced](const std::vector<StudyTable>& tables) {
        Study& study = m_workspace.study;
        for (const StudyTable& table : tables)
            m_workspace.selection.setCurrent(study.table(study.addTable(table))->orderings.front().id);
        emit added();
        if (const StudyTable* old = replaced ? study.table(*replaced) : nullptr; old && !old->hasWork())
            m_workspace.editor.closeTable(old->id);
    });
}

void TableLoader::addPrepared(const std::vector<Request>& requests)
{
    load(requests, [this](const std::vector<StudyTable>& tables) {
        std::vector<OrderingId> orderings;
        for (const TableId id : m_workspace.editor.addTables(tr("Prepare"), tables))
            orderings.push_back(m_workspace.study.table(id)->orderings.front().id);
        m_workspace.selection.setCurrent(orderings.back());
        if (orderings.size() > 1)
            m_workspace.selection.setTicked(orderings);
        emit added();
    });
}

Jobs::OnFailure TableLoader::reporter(const QString& title) const
{
    return
        [this, title](const QString& fault) { showError(m_window, tr("%1 could not be opened.").arg(title), fault); };
}

} // namespace triangulum
