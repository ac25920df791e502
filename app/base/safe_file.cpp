#include "app/base/safe_file.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <system_error>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace triangulum {
namespace {

/// Qt 6.4's QSaveFile commits after a write that fell short, or that failed in its buffer.
class CheckedFile : public QSaveFile
{
public:
    using QSaveFile::QSaveFile;

    /// A quota or a file server may report its error only now, which commit() would overlook.
    bool sync()
    {
#ifdef Q_OS_WIN
        const bool isSynced = _commit(handle()) == 0;
#else
        // Some file systems have nothing to sync.
        const bool isSynced = fsync(handle()) == 0 || errno == EINVAL || errno == ENOTSUP;
#endif
        if (!isSynced)
            setErrorString(QString::fromStdString(std::generic_category().message(errno)));
        return isSynced;
    }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        for (qint64 done = 0; done < size;) {
            const qint64 written = QSaveFile::writeData(data + done, size - done);
            if (written <= 0)
                return -1;
            done += written;
        }
        return size;
    }
};

} // namespace

void writeSafely(const QString& path, const std::function<void(QIODevice&)>& write)
{
    CheckedFile file(path);
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        write(file);
        if (file.sync() && file.commit())
            return;
    }
    // Windows ends its own messages with a full stop.
    QString cause = file.errorString().trimmed();
    cause.chop(cause.endsWith(u'.') || cause.endsWith(u'。') ? 1 : 0);
    QString message = Text::tr("%1 cannot be written: %2.").arg(path, cause);
    // The new file was written, but cannot take the place of the old.
    if (file.error() == QFileDevice::RenameError)
        message += u' ' + Text::tr("If it is open in another program, such as Excel, close it there, or choose "
                                   "another name.");
    throw UserError(message);
}

QString requireExtension(const QString& path, const QStringList& known)
{
    QString extension = QFileInfo(path).suffix().toLower();
    if (!known.contains(extension))
        throw UserError(Text::tr("%1 must end in one of these, which sets the format: .%2")
                            .arg(path, known.join(QStringLiteral(", ."))));
    return extension;
}

void refuseToOverwrite(const QString& path, const QString& source)
{
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(source))
        throw UserError(Text::tr("%1 is the file that the table was read from. Choose another name.").arg(path));
}

} // namespace triangulum
