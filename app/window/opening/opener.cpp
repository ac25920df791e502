#include "app/window/opening/opener.h"

#include "app/prepare/partners.h"
#include "app/study/storage/study_file.h"
#include "app/window/opening/example.h"
#include "app/window/opening/import_dialog.h"
#include "app/window/widgets/open_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

using namespace Qt::StringLiterals;

namespace triangulum {

namespace {

QString absolutePathOf(const Reading& reading)
{
    return reading.path.isEmpty() ? QString() : QFileInfo(reading.path).absoluteFilePath();
}

} // namespace

Opener::Opener(Workspace& workspace, TableLoader& loader, QWidget* window)
    : m_study(workspace.study), m_loader(loader), m_jobs(workspace.jobs), m_window(window)
{
}

void Opener::chooseFiles()
{
    askWhatToOpen(m_window, tr("Open a Table or a Study"), true, [this](const QString& path) { open(path); });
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
            const Recipe origin{{u":/examples/arcadia_%1.csv"_s.arg(year)}};
            years.push_back({translatedExample(*importFile(origin.path, {}, control).front().get(), year), origin});
        }
        return [this, years] { m_loader.add(years); };
    };
    m_jobs.start(work, m_loader.reporter(tr("The example")));
}

void Opener::openExampleRectangles()
{
    const auto work = [this](const JobControl& control) {
        return [this, both = exampleRectangles(control)] { emit rectanglesChosen(both, both); };
    };
    m_jobs.start(work, m_loader.reporter(tr("The example")));
}

void Opener::passRectangles(const Reading& reading, const std::vector<FoundRectangle>& chosen)
{
    const Origin file{absolutePathOf(reading), reading.pasted, reading.options};
    if (!reading.path.isEmpty() && !isExample(file))
        emit fileOpened(reading.path);
    emit rectanglesChosen(sourcesOf({{}, chosen}, file), sourcesOf({{}, reading.rectangles}, file));
}

void Opener::review(TableId id)
{
    if (const StudyTable* table = m_study.table(id))
        read({table->recipe.path, table->recipe.pasted, table->recipe.options}, id);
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
    auto* dialog = new ImportDialog(reading, table ? table->recipe.tableId : QString(), m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, reviewed] {
        if (!dialog->chosenTables().empty())
            addChosen(dialog->reading(), dialog->chosenTables(), reviewed);
        if (!dialog->chosenRectangles().empty())
            passRectangles(dialog->reading(), dialog->chosenRectangles());
    });
    dialog->open();
}

void Opener::addChosen(const Reading& reading, const std::vector<FoundTable>& tables, std::optional<TableId> replaced)
{

    std::vector<TableLoader::Request> pending;
    pending.reserve(tables.size());
    const StudyTable* old = replaced ? m_study.table(*replaced) : nullptr;
    for (const FoundTable& found : tables) {
        const bool keepsWeighting =
            old && (old->weighting.kind == Weighting::Kind::Flows || !found.table->output.empty());
        pending.push_back({found.table,
                           {{absolutePathOf(reading), reading.pasted, reading.options, found.id}},
                           keepsWeighting ? old->weighting : Weighting()});
    }
    // Reading the file again does not repeat a preparation.
    m_loader.add(pending, old && old->recipe.steps.empty() ? replaced : std::nullopt);
    if (!reading.path.isEmpty() && !reading.path.startsWith(u':'))
        emit fileOpened(reading.path);
}

} // namespace triangulum
