#include "tests/fuzz/targets.h"

#include "app/base/user_error.h"
#include "app/export/facts.h"
#include "app/import/formats/instance_reader.h"
#include "app/import/formats/sheet_writer.h"
#include "app/study/document/run_group.h"
#include "app/study/storage/study_file.h"
#include "tests/support/workbooks.h"

#include <QCryptographicHash>

namespace triangulum::testing {
namespace {

// Checksums and compression would stop a fuzzer at the door, so the input is what lies behind them.

/// A part begins with a line of a form feed and its name.
QByteArray zipped(const QByteArray& input)
{
    QByteArrayList names;
    QList<std::pair<const char*, QByteArray>> entries;
    for (const QByteArray& part : input.split('\f').mid(1, 12)) {
        names << part.left(part.indexOf('\n'));
        entries.emplace_back(names.back().constData(), part.mid(names.back().size() + 1));
    }
    return zipOf(entries, false);
}

/// The workbook's part, the styles, the strings and the sheets, with "PART" between them.
QByteArray binaryWorkbook(QByteArray input)
{
    QByteArrayList parts;
    for (qsizetype end = 0; parts.size() < 5 && (end = input.indexOf("PART")) >= 0; input.remove(0, end + 4))
        parts << input.left(end);
    parts << input;
    return xlsbOfParts(parts.value(0), parts.value(1), parts.value(2), parts.mid(3), false);
}

void readTables(const Workbook& workbook, const ImportOptions& options = {})
{
    for (const FoundTable& found : findTables(workbook, options))
        if (found.table)
            StudyTable(found.table).notes();
}

/// The first line holds the options, and the others cells between commas.
void detect(const QByteArray& input)
{
    const QByteArrayList lines = input.split('\n');
    const QStringList words = QString::fromUtf8(lines.front()).split(u' ');
    const ImportOptions options{.range = CellRange::parse(words.value(0)),
                                .totalOutput = Line::parse(words.value(1)),
                                .adjustments = {words.size() > 2, words.size() > 3, words.mid(4)}};
    Allowance allowance(input.size());
    SheetWriter writer('.', allowance);
    writer.beginSheet({}, false);
    for (int row = 1; row < lines.size(); ++row) {
        int column = 0;
        for (const QByteArray& cell : lines[row].split(','))
            writer.addText(row - 1, column++, cell.toStdString());
    }
    readTables(writer.finish(), options);
}

void readStudy(const QByteArray& input)
{
    const SavedStudy study = decodeStudy(input + QCryptographicHash::hash(input, QCryptographicHash::Sha256));
    for (const StudyTable& table : study.tables) {
        runGroupsOf(table);
        describe(table.constraints, *table.table);
        for (const NamedOrdering& ordering : table.orderings)
            resultFacts({table, ordering});
    }
    try {
        decodeStudy(encodeStudy(study));
    } catch (const UserError& error) {
        throw std::logic_error(std::string("A study that was saved does not open: ") + error.what());
    }
}

} // namespace

bool fuzz(std::string_view target, const QByteArray& input)
{
    try {
        if (target == "delimited") {
            parseWorkbook(input, {});
        } else if (target == "instance") {
            const std::optional<Workbook> workbook = readInstance(input.toStdString(), {});
            readTables(workbook.value_or(Workbook()));
        } else if (target == "xlsx" || target == "ods") {
            parseWorkbook(input.startsWith("PK") ? input : zipped(input), {});
        } else if (target == "xlsb") {
            parseWorkbook(binaryWorkbook(input), {});
        } else if (target == "archive") {
            parseWorkbook(input.startsWith('\f') ? zipped(input) : input, {.blanks = {QStringLiteral("[c]")}});
        } else if (target == "xls") {
            parseWorkbook(input.startsWith("\xd0\xcf") ? input : compoundFileOf(input), {});
        } else if (target == "study") {
            readStudy(input);
        } else if (target == "detection") {
            detect(input);
        } else {
            throw std::logic_error("There is no such target.");
        }
        return true;
    } catch (const UserError&) {
        return false;
    }
}

} // namespace triangulum::testing
