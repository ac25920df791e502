#include "app/window/opening/table_loader.h"

#include "app/window/widgets/messages.h"

namespace triangulum {

void TableLoader::add(const std::vector<Request>& requests, std::optional<TableId> replaced)
{
    const auto work = [this, requests, replaced](const JobControl& control) {
        std::vector<StudyTable> tables;
        for (const auto& [table, origin, weighting] : requests) {
            control.check();
            tables.emplace_back(table, weighting, origin);
        }
        return [this, replaced, tables] {
            Study& study = m_workspace.study;
            for (const StudyTable& table : tables)
                m_workspace.selection.setCurrent(study.table(study.addTable(table))->orderings.front().id);
            emit added();
            if (const StudyTable* old = replaced ? study.table(*replaced) : nullptr; old && !old->hasWork())
                m_workspace.editor.closeTable(old->id);
        };
    };
    m_workspace.jobs.start(work, reporter(requests.front().table->name));
}

Jobs::OnFailure TableLoader::reporter(const QString& title) const
{
    return
        [this, title](const QString& fault) { showError(m_window, tr("%1 could not be opened.").arg(title), fault); };
}

} // namespace triangulum
