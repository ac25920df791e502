#pragma once

#include "app/study/storage/recovery.h"
#include "app/study/workspace.h"

namespace triangulum {

/// Keeps the study safe: saves it, replaces it only with the user's leave, and brings it back after a crash.
class StudyFiles : public QObject
{
    Q_OBJECT

public:
    using Next = std::function<void()>;

    StudyFiles(Workspace& workspace, QWidget* window, std::function<StudyView()> currentView);

    /// Empty until the study has been saved.
    const QString& path() const { return m_path; }
    bool isModified() const;

    /// True if leaving now would lose nothing.
    bool isSafe() const { return !isModified() && m_writes == 0; }

    void startNew();
    void open(const QString& path);
    void offerRecovery();

    // These go on with `next` only once the work is saved, or given up.
    void save(const Next& next = {});
    void saveAs(const Next& next = {});
    void confirmLeaving(const Next& next);

signals:
    /// The path or the mark of unsaved changes.
    void stateChanged();
    void viewRestored(const triangulum::StudyView& view);
    void fileUsed(const QString& path);
    void reported(const QString& message);

private:
    SavedStudy snapshot() const { return m_workspace.snapshot(m_currentView()); }
    void write(const QString& path, const Next& next);
    void afterSaves(const Next& next);
    void read(const QString& path, const std::function<void(const SavedStudy&)>& take);
    void replace(const SavedStudy& saved, const QString& path);
    void markUnsaved();
    void noteChange();

    Workspace& m_workspace;
    Study& m_study = m_workspace.study;
    Editor& m_editor = m_workspace.editor;
    QWidget* m_window;
    std::function<StudyView()> m_currentView;
    QString m_path;
    int m_writes = 0; ///< Under way.
    int m_savesDone = 0;
    Autosave m_autosave;
    Jobs m_saves; ///< One at a time, and never behind an analysis.
};

} // namespace triangulum
