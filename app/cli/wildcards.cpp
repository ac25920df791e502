#include "app/cli/wildcards.h"

#include <QDir>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QStringList matchesOf(const QString& path, QDir::Filter kind)
{
    if (QFileInfo::exists(path))
        return {path};
    if (!path.contains(u'*') && !path.contains(u'?'))
        return {};

    const qsizetype nameStart = path.lastIndexOf(u'/') + 1;
    // Brackets are common in names, and mean nothing to Windows.
    const QString pattern = path.mid(nameStart).replace(u'[', u"[[]"_s);
    const QString parent = path.left(nameStart);
    const bool isPlain = parent.isEmpty() || QFileInfo(parent).isDir();
    QStringList matches;
    for (QString folder : isPlain ? QStringList{parent} : matchesOf(parent.chopped(1), QDir::Dirs)) {
        folder += isPlain ? u""_s : u"/"_s;
        for (const QString& name :
             QDir(folder).entryList({pattern}, kind | QDir::NoDotAndDotDot, QDir::Name | QDir::IgnoreCase))
            matches << folder + name;
    }
    return matches;
}

} // namespace

QStringList withWildcardsExpanded(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        const QStringList matches =
            QFileInfo::exists(path) ? QStringList() : matchesOf(QDir::fromNativeSeparators(path), QDir::Files);
        files << (matches.isEmpty() ? QStringList{path} : matches);
    }
    return files;
}

} // namespace triangulum
