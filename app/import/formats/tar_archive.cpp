#include "app/import/formats/tar_archive.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <utility>

namespace triangulum {
namespace {

constexpr qsizetype blockBytes = 512;
constexpr qsizetype magicAt = 257;

QByteArray upToZero(const QByteArray& field)
{
    return field.constData();
}

/// From lines such as "21 path=tables/a.csv".
QByteArray pathInExtension(const QByteArray& lines)
{
    const qsizetype key = lines.indexOf(" path=");
    const QByteArray rest = key < 0 ? QByteArray() : lines.mid(key + 6);
    return rest.left(rest.indexOf('\n'));
}

} // namespace

bool isTar(const QByteArray& bytes)
{
    return bytes.mid(magicAt, 5) == "ustar" && bytes.left(blockBytes).contains('\0');
}

std::vector<ArchiveMember> tarMembers(const QByteArray& bytes)
{
    std::vector<ArchiveMember> members;
    QByteArray longPath;
    for (qsizetype at = 0; bytes.mid(at, blockBytes) != QByteArray(blockBytes, '\0');) {
        const QByteArray header = bytes.mid(at, blockBytes);
        bool isSize = false;
        const qsizetype size = upToZero(header.mid(124, 12)).trimmed().toLongLong(&isSize, 8);
        const qsizetype start = at + blockBytes;
        if (!isTar(header) || !isSize || size < 0 || size > bytes.size() - start)
            throw UserError(Text::tr("The file is damaged or cut short: its list of contents cannot be read."));
        at = start + (size + blockBytes - 1) / blockBytes * blockBytes;

        // A long path comes in an entry before its file, or in POSIX also in two parts.
        QByteArray path = std::exchange(longPath, {});
        const QByteArray folder = header[magicAt + 5] == '\0' ? upToZero(header.mid(345, 155)) : QByteArray();
        if (path.isEmpty())
            path = (folder.isEmpty() ? QByteArray() : folder + '/') + upToZero(header.left(100));
        if (const char type = header[156]; type == 'L')
            longPath = upToZero(bytes.mid(start, size));
        else if (type == 'x')
            longPath = pathInExtension(bytes.mid(start, size));
        else if (type == '0' || type == '\0')
            members.push_back({QString::fromUtf8(path), static_cast<double>(size),
                               [&bytes, start, size] { return bytes.mid(start, size); }});
    }
    return members;
}

} // namespace triangulum
