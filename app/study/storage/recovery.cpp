#include "app/study/storage/recovery.h"

#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QStandardPaths>
#include <QUuid>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int shortestPause = 2000;

QDir recoveryFolder()
{
#ifdef Q_OS_WIN
    // Qt overlooks this variable, by which a user or a test can move the folder.
    if (const QString local = qEnvironmentVariable("LOCALAPPDATA"); !local.isEmpty())
        return {local + u"/Triangulum/Triangulum/recovery"_s};
#endif
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u"/recovery"_s};
}

QString unusedPath()
{
    recoveryFolder().mkpath(u"."_s);
    return recoveryFolder().filePath(u"%1.%2"_s.arg(QUuid::createUuid().toString(QUuid::Id128), studyExtension));
}

std::shared_ptr<RecoveryCopy> removedInTheEnd(std::unique_ptr<RecoveryCopy> copy)
{
    return {copy.release(), [](const RecoveryCopy* owned) {
                owned->remove();
                delete owned;
            }};
}

} // namespace

RecoveryCopy::RecoveryCopy() : RecoveryCopy(unusedPath()) {}

RecoveryCopy::RecoveryCopy(QString path) : m_path(std::move(path)), m_lock(m_path + u".lock"_s)
{
    // A lock is stale when its process is gone, and never by age.
    m_lock.setStaleLockTime(0);
    // Qt cannot look for the process of a lock that is empty or from another host. But a running owner also holds the
    // file system's lock on the file, which keeps it from being removed.
    if (!m_lock.tryLock() && m_lock.removeStaleLockFile())
        m_lock.tryLock();
}

std::unique_ptr<RecoveryCopy> RecoveryCopy::findAbandoned()
{
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({u"*.%1"_s.arg(studyExtension)}, QDir::Files, QDir::Time))
        if (std::unique_ptr<RecoveryCopy> copy(new RecoveryCopy(file.filePath())); copy->m_lock.isLocked())
            return copy;
    return nullptr;
}

void RecoveryCopy::remove() const
{
    QFile::remove(m_path);
}

Autosave::Autosave(std::function<SavedStudy()> snapshot) : m_snapshot(std::move(snapshot))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(shortestPause);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
}

Autosave::~Autosave() = default;

void Autosave::schedule()
{
    if (!m_timer.isActive())
        m_timer.start();
}

void Autosave::discard()
{
    m_timer.stop();
    m_jobs.stopAll();
    // Removing a large file takes a while, and falls to the copy's last owner.
    if (constexpr qint64 largeFile = 50'000'000; m_copy && QFileInfo(m_copy->path()).size() > largeFile) {
        const auto owner = std::make_shared<std::shared_ptr<RecoveryCopy>>(std::move(m_copy));
        const auto letGo = [owner](const JobControl&) {
            owner->reset();
            return std::function<void()>();
        };
        m_jobs.start(letGo, [](const QString&) {});
    }
    m_copy.reset();
}

void Autosave::adopt(std::unique_ptr<RecoveryCopy> copy)
{
    m_copy = removedInTheEnd(std::move(copy));
}

void Autosave::write()
{
    if (m_jobs.isBusy()) {
        schedule();
        return;
    }
    if (!m_copy)
        adopt(std::make_unique<RecoveryCopy>());
    const auto work = [this, copy = m_copy, study = m_snapshot()](const JobControl& control) {
        QElapsedTimer watch;
        watch.start();
        saveStudy(copy->path(), study, control);
        // A large study is copied less often, so that this never takes much of the machine.
        return [this, pause = static_cast<int>(30 * watch.elapsed())] {
            m_timer.setInterval(std::max(shortestPause, pause));
        };
    };
    m_jobs.start(work, [this](const QString& cause) { emit failed(cause); });
}

} // namespace triangulum
