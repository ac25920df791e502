#include "tests/support/reference_data.h"

#include "app/import/importer.h"

#include <QFile>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum::testing {

QString dataPath(const QString& relative)
{
    const QFileInfo folder(qEnvironmentVariable("TRIANGULUM_DATA", QStringLiteral(DEFAULT_DATA_FOLDER)));
    return folder.absoluteFilePath() + u'/' + relative;
}

bool hasData()
{
    return QFile::exists(dataPath(u"benchmarks/reference.tsv"_s));
}

TablePtr Instance::read() const
{
    return importFile(dataPath(u"benchmarks/"_s + file)).front().get();
}

std::vector<Instance> instances(const QString& prefix)
{
    std::vector<Instance> found;
    QFile list(dataPath(u"benchmarks/reference.tsv"_s));
    if (!list.open(QIODevice::ReadOnly))
        return found;
    list.readLine();
    while (!list.atEnd()) {
        const QStringList fields = QString::fromUtf8(list.readLine()).trimmed().split(u'\t');
        if (fields.front().startsWith(prefix))
            found.push_back({fields[0], fields[1].toInt(), fields[2].toDouble(),
                             fields.size() > 4 ? std::optional(fields[4].toDouble()) : std::nullopt});
    }
    return found;
}

} // namespace triangulum::testing
