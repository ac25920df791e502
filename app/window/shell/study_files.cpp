#include "app/window/shell/study_files.h"

#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/export/exports.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/save_dialog.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace triangulum {

StudyFiles::StudyFiles(Workspace& workspace, QWidget* window, std::function<StudyView()> currentView)
    : m_workspace(workspace),
      m_window(window),
      m_currentView(std::move(currentView)),
      m_autosave([this] { return snapshot(); }),
      m_saves(nullptr, 1)
{
    connect(&m_study, &Study::changedBeyondUndo, this, &StudyFiles::markUnsaved);
    connect(&m_editor.history(), &QUndoStack::indexChanged, this, &StudyFiles::noteChange);
    connect(&m_saves, &Jobs::progressed, this,
            [this](int percent) { emit reported(tr("Saving…") + u' ' + Text::percent(percent / 100.0, 0)); });
    connect(&m_autosave, &Autosave::failed, this, [this](const QString& cause) {
        emit reported(tr("No copy could be kept against a crash. %1").arg(cause));
    });
}

bool StudyFiles::isModified() const
{
    return !m_study.tables().empty() && !m_editor.history().isClean();
}

void StudyFiles::markUnsaved()
{
    m_editor.history().resetClean();
    noteChange();
}

void StudyFiles::noteChange()
{
    // Once its last table is closed, what is opened next is another study, and must not be saved over this one.
    if (m_study.tables().empty())
        m_path.clear();

    emit stateChanged();

    if (isModified())
        m_autosave.schedule();
    else if (isSafe())
        m_autosave.discard();
}

void StudyFiles::startNew()
{
    confirmLeaving([this] { replace({}, {}); });
}

void StudyFiles::open(const QString& path)
{
    read(path, [this, path, savesBefore = m_savesDone](const SavedStudy& saved) {
        confirmLeaving([=, this] {
            // If the user has just saved to that file, what was read is out of date.
            if (m_savesDone == savesBefore || QFileInfo(path) != QFileInfo(m_path))
                replace(saved, QFileInfo(path).absoluteFilePath());
            emit fileUsed(path);
        });
    });
}

void StudyFiles::read(const QString& path, const std::function<void(const SavedStudy&)>& take)
{
    const auto work = [path, take](const JobControl& control) {
        return [take, saved = openStudy(path, control)] { take(saved); };
    };
    m_workspace.jobs.start(work, [this, path](const QString& fault) {
        showError(m_window, tr("%1 could not be opened.").arg(QFileInfo(path).fileName()), fault);
    });
}

void StudyFiles::replace(const SavedStudy& saved, const QString& path)
{
    m_study.clear();
    m_workspace.add(saved);
    m_editor.history().clear();
    // Clearing an empty stack leaves it as it was.
    m_editor.history().setClean();
    m_path = path;
    emit viewRestored(saved.view);
    noteChange();
}

void StudyFiles::offerRecovery()
{
    const auto copy = std::make_shared<std::unique_ptr<RecoveryCopy>>(RecoveryCopy::findAbandoned());
    if (!*copy)
        return;
    const QString time = QLocale().toString(QFileInfo((*copy)->path()).lastModified(), QLocale::ShortFormat);
    QMessageBox* box = makeMessageBox(
        m_window, QMessageBox::Question,
        tr("Triangulum ended with a study that was not saved. It can be recovered as it was on %1.").arg(time));
    QPushButton* recover = box->addButton(tr("&Recover"), QMessageBox::AcceptRole);
    recover->setObjectName("recover");
    box->setDefaultButton(recover);
    box->setEscapeButton(box->addButton(tr("Ask &Next Time"), QMessageBox::RejectRole));
    connect(box->addButton(tr("&Discard"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
            [copy] { (*copy)->remove(); });
    connect(recover, &QPushButton::clicked, this, [this, copy] {
        read((*copy)->path(), [this, copy](const SavedStudy& saved) {
            confirmLeaving([this, copy, saved] {
                replace(saved, {});
                m_autosave.adopt(std::move(*copy));
                markUnsaved();
            });
        });
    });
    box->open();
}

void StudyFiles::afterSaves(const Next& next)
{
    m_saves.start([next](const JobControl&) { return next; }, {});
}

void StudyFiles::save(const Next& next)
{
    if (m_writes > 0)
        afterSaves([this, next] { save(next); });
    else if (m_path.isEmpty())
        saveAs(next);
    else
        write(m_path, next);
}

void StudyFiles::saveAs(const Next& next)
{
    const QString name = m_study.tables().empty() ? tr("Study") : m_study.tables().front().name();
    askWhereToSave(m_window, tr("Save the Study"),
                   m_path.isEmpty() ? fileNameFrom(name) : QFileInfo(m_path).completeBaseName(),
                   {{tr("Triangulum study"), studyExtension.toString()}}, 0,
                   [this, next](const QString& path, int) { write(path, next); });
}

void StudyFiles::write(const QString& path, const Next& next)
{
    const auto work = [this, path, next, saved = snapshot(),
                       step = m_editor.history().index()](const JobControl& control) {
        for (const StudyTable& table : saved.tables)
            for (const QString& source : table.recipe.files())
                refuseToOverwrite(path, source);
        // It is never stopped: the window waits for it, even to close.
        saveStudy(path, saved, {.onProgress = control.onProgress});
        return [this, path, next, step] {
            --m_writes;
            ++m_savesDone;
            m_path = path;
            noteChange();
            emit fileUsed(path);
            emit reported(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
            // An edit made while the file was written is not in it.
            if (next && m_editor.history().index() != step)
                confirmLeaving(next);
            else if (next)
                next();
        };
    };
    ++m_writes;
    m_saves.start(work, [this](const QString& fault) {
        --m_writes;
        markUnsaved();
        showError(m_window, tr("The study was not saved."), fault);
    });

    // What changes from here on is not in the file.
    m_editor.history().setClean();
    emit reported(tr("Saving…"));
}

void StudyFiles::confirmLeaving(const Next& next)
{
    if (m_writes > 0) {
        afterSaves([this, next] { confirmLeaving(next); });
        return;
    }
    if (!isModified()) {
        next();
        return;
    }
    QMessageBox* box = makeMessageBox(m_window, QMessageBox::Warning, tr("The study has changes that are not saved."));
    box->setDefaultButton(box->addButton(QMessageBox::Save));
    box->addButton(QMessageBox::Discard);
    box->addButton(QMessageBox::Cancel);
    connect(box, &QMessageBox::finished, this, [this, next](int button) {
        if (button == QMessageBox::Save)
            save(next);
        else if (button == QMessageBox::Discard)
            next();
    });
    box->open();
}

} // namespace triangulum
