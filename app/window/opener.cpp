#include "app/window/opener.h"

#include "app/window/import_dialog.h"
#include "app/window/messages.h"
#include "app/window/preference.h"
#include "app/window/weighting_dialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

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

void Opener::paste()
{
    read({.pasted = QGuiApplication::clipboard()->text().toUtf8()}, std::nullopt);
}

void Opener::openExample()
{
    const auto work = [this](const JobControl& control) {
        std::vector<Origin> years;
        for (const int year : {2000, 2020}) {
            const Reading request{.path = u":/examples/arcadia_%1.csv"_s.arg(year)};
            Table table = *importFile(request.path, {}, control).front().get();
            table.name = tr("Arcadia %1 (invented)").arg(year);
            years.push_back({request, {}, std::make_shared<const Table>(std::move(table))});
        }
        return [this, years] { add(years, std::nullopt); };
    };
    m_jobs.start(work, reporter(tr("The example")));
}

void Opener::review(TableId id)
{
    if (m_study.table(id))
        read(m_origins.at(id).request, id);
}

void Opener::chooseWeighting(TableId id)
{
    const Origin origin = m_origins.at(id);
    auto* dialog = new WeightingDialog(*origin.table, origin.weighting, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &WeightingDialog::outputRequested, this, [this, id] { review(id); });
    connect(dialog, &QDialog::accepted, this, [this, dialog, id, origin] {
        if (dialog->weighting() != origin.weighting)
            add({{origin.request, origin.tableId, origin.table, dialog->weighting()}}, id);
    });
    dialog->open();
}

Jobs::OnFailure Opener::reporter(const QString& title)
{
    return
        [this, title](const QString& fault) { showError(m_window, tr("%1 could not be opened.").arg(title), fault); };
}

void Opener::read(const Reading& request, std::optional<TableId> reviewed)
{
    const auto work = [this, request, reviewed](const JobControl& control) {
        return [this, reviewed, reading = request.with(request.options, control)] {
            if (!reading.workbook)
                reporter(reading.title())(reading.fault);
            else if (reading.isPlain() && !reviewed)
                addChosen(reading, reading.tables, std::nullopt);
            else
                ask(reading, reviewed);
        };
    };
    m_jobs.start(work, reporter(request.title()));
}

void Opener::ask(const Reading& reading, std::optional<TableId> reviewed)
{
    const auto origin = reviewed ? m_origins.find(*reviewed) : m_origins.end();
    auto* dialog = new ImportDialog(reading, origin == m_origins.end() ? QString() : origin->second.tableId, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, reviewed] { addChosen(dialog->reading(), dialog->chosenTables(), reviewed); });
    dialog->open();
}

void Opener::addChosen(const Reading& reading, const std::vector<FoundTable>& tables, std::optional<TableId> replaced)
{
    std::vector<Origin> origins;
    origins.reserve(tables.size());
    for (const FoundTable& found : tables)
        origins.push_back({{reading.path, reading.pasted, reading.options}, found.id, found.table});
    add(origins, replaced);
    if (!reading.path.isEmpty() && !reading.path.startsWith(u':'))
        emit fileOpened(reading.path);
}

void Opener::add(const std::vector<Origin>& origins, std::optional<TableId> replaced)
{
    const auto work = [this, origins, replaced](const JobControl& control) {
        std::vector<StudyTable> tables;
        for (const Origin& origin : origins) {
            control.check();
            tables.emplace_back(origin.table, origin.weighting);
        }
        return [this, origins, replaced, tables] {
            for (std::size_t i = 0; i < tables.size(); ++i)
                emit tableOpened(m_origins.emplace(m_study.addTable(tables[i]), origins[i]).first->first);
            if (const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr;
                old && old->orderings.size() == 1)
                m_study.removeTable(old->id);
        };
    };
    m_jobs.start(work, reporter(origins.front().request.title()));
}

} // namespace triangulum
