#include "app/export/table_export.h"

#include "app/export/safe_file.h"
#include "app/table/text.h"

#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString labelField(const QString& label)
{
    return u'"' + inertLabel(label).replace(u'"', u"\"\""_s) + u'"';
}

} // namespace

QString inertLabel(const QString& label)
{
    static const QRegularExpression formula(u"^'*[-=+@]"_s);
    return formula.match(label).hasMatch() ? u'\'' + label : label;
}

QStringList tableExtensions()
{
    return {u"csv"_s, u"tsv"_s};
}

void exportTable(const QString& path, const Table& table, const Matrix& weights, const Ordering& order,
                 const JobControl& control)
{
    const QChar separator = requireExtension(path, tableExtensions()) == u"tsv" ? u'\t' : u',';
    refuseToOverwrite(path, table.provenance.file);

    // The headings are not translated: a file must not change with the language.
    std::vector<std::pair<QString, QString Sector::*>> labels{{u"Sector"_s, &Sector::name}};
    if (std::ranges::any_of(table.sectors, [](const Sector& sector) { return sector.code != sector.name; }))
        labels = {{u"Code"_s, &Sector::code}, {u"Name"_s, &Sector::name}};

    writeSafely(path, [&](QIODevice& file) {
        const auto writeLine = [&](const QStringList& fields) { file.write(fields.join(separator).toUtf8() + "\r\n"); };
        // Without this mark Excel reads UTF-8 as the local code page.
        file.write("\xef\xbb\xbf");
        for (const auto& [heading, part] : labels) {
            QStringList fields;
            for (const auto& column : labels)
                fields << (heading == labels.back().first ? column.first : QString());
            for (const int user : order)
                fields << labelField(table.sectors[user].*part);
            writeLine(fields);
        }
        for (int rank = 0; rank < table.size(); ++rank) {
            control.advance(static_cast<double>(rank) / table.size());
            QStringList fields;
            for (const auto& [heading, part] : labels)
                fields << labelField(table.sectors[order[rank]].*part);
            for (const int user : order)
                fields << Text::exact(weights(order[rank], user));
            writeLine(fields);
        }
    });
}

} // namespace triangulum
