#include "app/base/system_memory.h"

#include <QFile>
#include <QStringList>

#include <algorithm>

#ifdef __GLIBC__
#include <malloc.h>
#elif defined(Q_OS_WIN)
#include <qt_windows.h>
#endif

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Bytes = std::optional<std::int64_t>;

QStringList linesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).split(u'\n') : QStringList();
}

/// From the line that starts with the key. Nothing for a word such as "max" or "unlimited".
Bytes bytesAfter(const QString& key, const QStringList& lines)
{
    const auto line = std::ranges::find_if(lines, [&](const QString& each) { return each.startsWith(key); });
    if (line == lines.end())
        return std::nullopt;
    bool isNumber = false;
    const std::int64_t number = line->mid(key.size()).simplified().section(u' ', 0, 0).toLongLong(&isNumber);
    return isNumber ? Bytes(number * (line->endsWith(u" kB") ? 1024 : 1)) : std::nullopt;
}

Bytes leftOf(Bytes limit, Bytes taken)
{
    return limit && taken ? Bytes(*limit - *taken) : std::nullopt;
}

Bytes lesser(Bytes a, Bytes b)
{
    return a && b ? std::min(a, b) : std::max(a, b);
}

Bytes leftInGroup(const QString& folder, bool isVersion1)
{
    const auto figure = [&](const QString& name) { return bytesAfter({}, linesOf(folder + u"/memory."_s + name)); };
    Bytes taken = figure(isVersion1 ? u"usage_in_bytes"_s : u"current"_s);
    // Cached files count against the group, but give way.
    const QStringList statistics = linesOf(folder + u"/memory.stat"_s);
    for (const QString& cache : {u"active_file "_s, u"inactive_file "_s})
        if (taken)
            taken = std::max<std::int64_t>(
                0, *taken - bytesAfter(isVersion1 ? QString(u"total_"_s + cache) : cache, statistics).value_or(0));
    return leftOf(figure(isVersion1 ? u"limit_in_bytes"_s : u"max"_s), taken);
}

Bytes leftInGroups(const QString& root)
{
    Bytes left;
    for (const QString& line : linesOf(root + u"/proc/self/cgroup"_s)) {
        const bool isVersion1 = line.section(u':', 1, 1) == u"memory";
        if (!isVersion1 && !line.startsWith(u"0::"))
            continue;
        // Each group above it sets a limit too, and a container sees its own as the topmost.
        QString folder = root + (isVersion1 ? u"/sys/fs/cgroup/memory"_s : u"/sys/fs/cgroup"_s);
        left = lesser(left, leftInGroup(folder, isVersion1));
        for (const QString& name : line.section(u':', 2).split(u'/', Qt::SkipEmptyParts))
            left = lesser(left, leftInGroup(folder += u'/' + name, isVersion1));
    }
    return left;
}

} // namespace

std::optional<std::int64_t> freeMemory(const QString& root)
{
#ifdef Q_OS_WIN
    if (MEMORYSTATUSEX status{.dwLength = sizeof status}; root.isEmpty() && GlobalMemoryStatusEx(&status))
        return static_cast<std::int64_t>(status.ullAvailPageFile);
#endif
    const QStringList machine = linesOf(root + u"/proc/meminfo"_s);
    Bytes left = bytesAfter(u"MemAvailable:"_s, machine);
    if (left)
        *left += bytesAfter(u"SwapFree:"_s, machine).value_or(0);

    const QStringList limits = linesOf(root + u"/proc/self/limits"_s);
    const QStringList status = linesOf(root + u"/proc/self/status"_s);
    left = lesser(left, leftOf(bytesAfter(u"Max address space"_s, limits), bytesAfter(u"VmSize:"_s, status)));
    left = lesser(left, leftOf(bytesAfter(u"Max data size"_s, limits), bytesAfter(u"VmData:"_s, status)));
    left = lesser(left, leftInGroups(root));
    return left ? std::max(left, Bytes(0)) : left;
}

void returnFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace triangulum
