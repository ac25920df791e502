#include "app/window/opening/opener.h"

#include "app/study/storage/study_file.h"
#include "app/window/opening/example.h"
#include "app/window/opening/import_dialog.h"
#include "app/window/widgets/preference.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>

using namespace Qt::StringLiterals;

namespace triangulum {

Opener::Opener(Workspace& workspace, TableLoader& loader, QWidget* window)
    : m_study(workspace.study), m_loader(loader), m_jobs(workspace.jobs), m_window(window)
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
        std::vector<TableLoader::Request> years;
        for (const int year : {2000, 2020}) {
            const Origin origin{u":/examples/arcadia_%1.csv"_s.arg(year)};
            years.push_back({translatedExample(*importFile(origin.path, {}, control).front().get(), year), origin});
        }
        return [this, years] { m_loader.add(years); };
    };
    m_jobs.start(work, m_loader.reporter(tr("The example")));
}

void Opener::review(TableId id)
{
    if (const StudyTable* table = m_study.table(id))
        read({table->origin.path, table->origin.pasted, table->origin.options}, id);
}

void Opener::read(const Reading& request, std::optional<TableId> reviewed)
{
    const auto work = [this, request, reviewed](const JobControl& control) {
        return [this, reviewed, reading = request.with(request.options, control)] {
            if (!reading.workbook)
                m_loader.reporter(reading.title())(reading.fault);
            else if (reading.isPlain() && !reviewed)
                addChosen(reading, reading.tables, std::nullopt);
            else
                ask(reading, reviewed);
        };
    };
    m_jobs.start(work, m_loader.reporter(request.title()));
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
    std::vector<TableLoader::Request> pending;
    pending.reserve(tables.size());
    const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr;
    for (const FoundTable& found : tables) {
        const bool keepsWeighting =
            old && (old->weighting.kind == Weighting::Kind::Flows || !found.table->output.empty());
        pending.push_back({found.table,
                           {path, reading.pasted, reading.options, found.id},
                           keepsWeighting ? old->weighting : Weighting()});
    }
    m_loader.add(pending, replaced);
    if (!reading.path.isEmpty() && !reading.path.startsWith(u':'))
        emit fileOpened(reading.path);
}

} // namespace triangulum
