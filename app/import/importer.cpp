#include "app/import/importer.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/any_format.h"
#include "app/import/formats/blanks.h"
#include "app/import/limits.h"

#include <QFile>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {

namespace {

QString describeRectangle(TableKind kind, qsizetype products, qsizetype industries, const Provenance& source)
{
    const QString text = source.sheet.isEmpty()
                             ? Text::tr("%1 of %2 products by %3 industries, from cells %4")
                             : Text::tr("%1 of %2 products by %3 industries, from cells %4 of sheet %5");
    const QString filled = text.arg(nameOf(kind)).arg(products).arg(industries).arg(source.range);
    return source.sheet.isEmpty() ? filled : filled.arg(Text::quoted(source.sheet));
}

UserError unreadable(const QIODevice& file)
{
    return UserError(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
}

} // namespace

std::unique_ptr<QIODevice> openToRead(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw UserError(Text::tr("There is no such file."));
    if (info.isDir())
        throw UserError(Text::tr("This is a folder, not a file."));
    if (info.size() > limits::fileBytes)
        throw UserError(
            Text::tr("The file is larger than %1 GB, which is the limit.").arg(limits::fileBytes / 1'000'000'000));

    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw unreadable(*file);
    return file;
}

QByteArray readFile(const QString& path, const JobControl& control)
{
    constexpr qsizetype pieceBytes = 8 << 20;
    const std::unique_ptr<QIODevice> file = openToRead(path);
    MemoryNeed{.bytes = file->size()}.require();
    QByteArray bytes(file->size(), Qt::Uninitialized);
    qsizetype done = 0;
    for (qint64 got = 1; got > 0 && done < bytes.size(); done += got) {
        control.advance(static_cast<double>(done) / static_cast<double>(bytes.size()));
        got = file->read(bytes.data() + done, std::min(pieceBytes, bytes.size() - done));
        if (got < 0)
            throw unreadable(*file);
    }
    // A pipe has no size.
    bytes.truncate(done);
    bytes += file->readAll();
    if (static_cast<const QFile&>(*file).error() != QFile::NoError)
        throw unreadable(*file);
    return bytes;
}

Workbook readWorkbook(const QString& path, const TextFormat& format, const JobControl& control)
{
    constexpr double shareOfBytes = 0.1;
    Workbook workbook =
        parseWorkbook(readFile(path, control.part(0, shareOfBytes)), format, control.part(shareOfBytes, 1));
    workbook.file = path;
    return workbook;
}

Workbook parseWorkbook(QByteArray bytes, const TextFormat& format, const JobControl& control)
{
    Allowance allowance(bytes.size());
    Workbook workbook = readAnyFormat(std::move(bytes), format, allowance, control);
    markBlanks(workbook, format.blanks, control);
    return workbook;
}

std::vector<FoundTable> importFile(const QString& path, const ImportOptions& options, const JobControl& control)
{
    try {
        return findTables(readWorkbook(path, options.format, control.part(0, shareOfCells)), options,
                          control.part(shareOfCells, 1));
    } catch (const UserError& error) {
        throw UserError(Text::tr("%1: %2").arg(path, error.message()));
    }
}

Contents importContents(const QString& path, const ImportOptions& options, const JobControl& control)
{
    try {
        return findContents(readWorkbook(path, options.format, control.part(0, shareOfCells)), options,
                            control.part(shareOfCells, 1));
    } catch (const UserError& error) {
        throw UserError(Text::tr("%1: %2").arg(path, error.message()));
    }
}

std::vector<FoundTable> findTables(const Workbook& workbook, const ImportOptions& options, const JobControl& control)
{
    Contents contents = findContents(workbook, options, control);
    if (contents.tables.empty())
        throw UserError(contents.noTableFault());
    return std::move(contents.tables);
}

QString Contents::noTableFault() const
{
    QStringList found;
    for (const FoundRectangle& each : rectangles)
        found << u"%1 (%2)"_s.arg(each.id, describeSource(*each.rectangle));
    return Text::tr("There is no square table here, only products by industries: %1. Make a symmetric table from a use "
                    "table and its supply table.")
        .arg(Text::someOf(found));
}

QString describeSource(const Rectangle& rectangle)
{
    return describeRectangle(rectangle.provenance.kind, std::ssize(rectangle.products),
                             std::ssize(rectangle.industries), rectangle.provenance);
}

TablePtr FoundTable::get() const
{
    if (!table)
        throw UserError(fault);
    return table;
}

QString describeSource(const Table& table)
{
    const Provenance& source = table.provenance;
    if (source.rowsRead != source.columnsRead)
        return describeRectangle(TableKind::Use, source.rowsRead, source.columnsRead, source);
    const int count = source.rowsRead > 0 ? source.rowsRead : table.size();
    if (source.sheet.isEmpty())
        return Text::tr("%n sector(s) from cells %1", nullptr, count).arg(source.range);
    return Text::tr("%n sector(s) from cells %1 of sheet %2", nullptr, count)
        .arg(source.range, Text::quoted(source.sheet));
}

} // namespace triangulum
