#include "app/window/opener.h"

#include "app/window/import_dialog.h"
#include "app/window/messages.h"
#include "app/window/preference.h"

#include <QFileDialog>

using namespace Qt::StringLiterals;

namespace triangulum {

Opener::Opener(Study& study, Jobs& jobs, QWidget* window) : m_study(study), m_jobs(jobs), m_window(window) {}

void Opener::chooseFiles()
{
    // Formats are known by content, and instances have no extension, so every file is on offer.
    auto* dialog = new QFileDialog(m_window, tr("Open a Table"), preferences::lastFolder.get(), tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        for (const QString& path : paths)
            open(path);
    });
    dialog->open();
}

void Opener::open(const QString& path)
{
    read({.path = path}, std::nullopt);
}

void Opener::openExample()
{
    const auto work = [this](const JobControl& control) {
        std::vector<std::pair<Reading, StudyTable>> years;
        for (const int year : {2000, 2020}) {
            const Reading request{.path = u":/examples/arcadia_%1.csv"_s.arg(year)};
            Table table = *importFile(request.path, {}, control).front().get();
            table.name = tr("Arcadia %1 (invented)").arg(year);
            years.emplace_back(request, std::make_shared<const Table>(std::move(table)));
        }
        return [this, years] {
            for (const auto& [request, table] : years)
                emit tableOpened(m_requests.emplace(m_study.addTable(table), request).first->first);
        };
    };
    m_jobs.start(work, reporter(tr("The example")));
}

void Opener::review(TableId id)
{
    if (const auto request = m_requests.find(id); request != m_requests.end())
        read(request->second, id);
}

Jobs::OnFailure Opener::reporter(const QString& path)
{
    return [this, path](const QString& fault) {
        showError(m_window, tr("%1 could not be opened.").arg(QFileInfo(path).fileName()), fault);
    };
}

void Opener::read(const Reading& request, std::optional<TableId> reviewed)
{
    const auto work = [this, request, reviewed](const JobControl& control) {
        return [this, reviewed, reading = request.with(request.options, control)] {
            if (!reading.workbook)
                reporter(reading.path)(reading.fault);
            else if (reading.tables.size() == 1 && !reviewed)
                add(reading, {reading.tables.front().table}, std::nullopt);
            else
                ask(reading, reviewed);
        };
    };
    m_jobs.start(work, reporter(request.path));
}

void Opener::ask(const Reading& reading, std::optional<TableId> reviewed)
{
    auto* dialog = new ImportDialog(reading, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, reviewed] { add(dialog->reading(), dialog->chosenTables(), reviewed); });
    dialog->open();
}

void Opener::add(const Reading& reading, const std::vector<TablePtr>& tables, std::optional<TableId> replaced)
{
    const Reading request{.path = reading.path, .options = reading.options};
    const auto work = [this, request, tables, replaced](const JobControl& control) {
        std::vector<StudyTable> prepared;
        for (const TablePtr& table : tables) {
            control.check();
            prepared.emplace_back(table);
        }
        return [this, request, replaced, prepared] {
            for (const StudyTable& table : prepared)
                emit tableOpened(m_requests.emplace(m_study.addTable(table), request).first->first);
            if (const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr;
                old && old->orderings.size() == 1)
                m_study.removeTable(old->id);
            if (!request.path.isEmpty() && !request.path.startsWith(u':'))
                emit fileOpened(request.path);
        };
    };
    m_jobs.start(work, reporter(request.path));
}

} // namespace triangulum
