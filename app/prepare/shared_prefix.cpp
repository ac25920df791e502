#include "app/prepare/shared_prefix.h"

#include "app/import/layout/label_text.h"

namespace triangulum {

QStringList withoutSharedPrefix(QStringList codes)
{
    QStringList prefixes;
    for (const QString& code : codes)
        if (!code.isEmpty())
            prefixes << labelPrefix(code);
    prefixes.sort();
    const QString prefix = prefixes.value(prefixes.size() / 2);
    if (5 * prefixes.count(prefix) >= 4 * prefixes.size())
        for (QString& code : codes)
            code.remove(0, code.startsWith(prefix) ? prefix.size() : 0);
    return codes;
}

} // namespace triangulum
