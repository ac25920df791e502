#include "app/window/opener.h"

#include "app/study/study_file.h"
#include "app/window/example.h"
#include "app/window/import_dialog.h"
#include "app/window/messages.h"
#include "app/window/preference.h"
#include "app/window/weighting_dialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

using namespace Qt::StringLiterals;

namespace triangulum {

Opener::Opener(Study& study, Editor& editor, Jobs& jobs, QWidget* window)
    : m_study(study), m_editor(editor), m_jobs(jobs), m_window(window)
{
}

void Opener::chooseFiles()
{
    // Formats are known by content, and instances have no extension, so every file is on offer.
    auto* dialog =
        new QFileDialog(m_window, tr("Open a Table or a Study"), preferences::lastFolder.get(), tr("All files (*)"));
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
    if (isStudyFile(path))
        emit studyRequested(path);
    else
        read({.path = path}, std::nullopt);
}

void Opener::paste()
{
    read({.pasted = QGuiApplication::clipboard()->text().toUtf8()}, std::nullopt);
}

void Opener::openExample()
{
    const auto work = [this](const JobControl& control) {
        std::vector<Pending> years;
        for (const int year : {2000, 2020}) {
            const Origin origin{u":/examples/arcadia_%1.csv"_s.arg(year)};
            years.push_back({translatedExample(*importFile(origin.path, {}, control).front().get(), year), origin});
        }
        return [this, years] { add(years, std::nullopt); };
    };
    m_jobs.start(work, reporter(tr("The example")));
}

void Opener::review(TableId id)
{
    if (const StudyTable* table = m_study.table(id))
        read({table->origin.path, table->origin.pasted, table->origin.options}, id);
}

void Opener::chooseWeighting(TableId id)
{
    const Pending now{m_study.table(id)->table, m_study.table(id)->origin, m_study.table(id)->weighting};
    auto* dialog = new WeightingDialog(*now.table, now.weighting, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &WeightingDialog::outputRequested, this, [this, id] { review(id); });
    connect(dialog, &QDialog::accepted, this, [this, dialog, id, now] {
        if (dialog->weighting() != now.weighting)
            add({{now.table, now.origin, dialog->weighting()}}, id);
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
    const StudyTable* table = reviewed ? m_study.table(*reviewed) : nullptr;
    auto* dialog = new ImportDialog(reading, table ? table->origin.tableId : QString(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, reviewed] { addChosen(dialog->reading(), dialog->chosenTables(), reviewed); });
    dialog->open();
}

void Opener::addChosen(const Reading& reading, const std::vector<FoundTable>& tables, std::optional<TableId> replaced)
{
    const QString path = reading.path.isEmpty() ? QString() : QFileInfo(reading.path).absoluteFilePath();
    std::vector<Pending> pending;
    pending.reserve(tables.size());
    const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr;
    for (const FoundTable& found : tables) {
        const bool keepsWeighting =
            old && (old->weighting.kind == Weighting::Kind::Flows || !found.table->output.empty());
        pending.push_back({found.table,
                           {path, reading.pasted, reading.options, found.id},
                           keepsWeighting ? old->weighting : Weighting()});
    }
    add(pending, replaced);
    if (!reading.path.isEmpty() && !reading.path.startsWith(u':'))
        emit fileOpened(reading.path);
}

void Opener::add(const std::vector<Pending>& pending, std::optional<TableId> replaced)
{
    const auto work = [this, pending, replaced](const JobControl& control) {
        std::vector<StudyTable> tables;
        for (const auto& [table, origin, weighting] : pending) {
            control.check();
            tables.emplace_back(table, weighting, origin);
        }
        return [this, replaced, tables] {
            for (const StudyTable& table : tables)
                emit tableOpened(m_study.addTable(table));
            if (const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr; old && !old->hasWork())
                m_editor.closeTable(old->id);
        };
    };
    m_jobs.start(work, reporter(pending.front().table->name));
}

} // namespace triangulum
