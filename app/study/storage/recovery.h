#pragma once

#include "app/study/runs/jobs.h"
#include "app/study/storage/study_file.h"

#include <QLockFile>
#include <QTimer>

namespace triangulum {

/// A copy of unsaved work that outlives a crash. Its lock tells other instances that the owner still runs.
class RecoveryCopy
{
public:
    /// A new one, with no file so far.
    RecoveryCopy();

    /// The newest of those whose program has ended without clearing them away; null if there is none.
    static std::unique_ptr<RecoveryCopy> findAbandoned();

    const QString& path() const { return m_path; }
    void remove() const;

private:
    explicit RecoveryCopy(QString path);

    QString m_path;
    QLockFile m_lock;
};

/// Writes a study to its recovery copy, in the background, a moment after it has changed.
class Autosave : public QObject
{
    Q_OBJECT

public:
    explicit Autosave(std::function<SavedStudy()> snapshot);

    /// A program that ends in good order leaves no copy.
    ~Autosave() override;

    void schedule();

    /// For a study that is saved, or given up.
    void discard();

    /// Goes on with a copy that has been recovered, so that the work is never without one.
    void adopt(std::unique_ptr<RecoveryCopy> copy);

signals:
    void failed(const QString& cause);

private:
    void write();

    std::function<SavedStudy()> m_snapshot;
    std::shared_ptr<RecoveryCopy> m_copy; ///< Its file goes with the last owner, which may be a write under way.
    QTimer m_timer;
    Jobs m_jobs;
};

} // namespace triangulum
