#include "app/import/formats/spreadsheets.h"

#include "app/base/text.h"
#include "app/import/formats/other_formats.h"
#include "app/import/formats/package_parts.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Excel 2 to 4 wrote their records without a container. The first is a short one that marks the beginning.
bool isEarlyExcel(const QByteArray& bytes)
{
    return bytes.size() > 4 && bytes[0] == 0x09 && (bytes[1] == 0 || bytes[1] == 2 || bytes[1] == 4) &&
           (bytes[2] == 4 || bytes[2] == 6) && bytes[3] == 0;
}

/// Returns false if the bytes are no workbook.
bool readCells(const QByteArray& bytes, SheetWriter& writer, Allowance& allowance, const JobControl& control)
{
    if (isEarlyExcel(bytes))
        throw UserError(Text::tr("The workbook is damaged, or older than Excel 5. Save it as xlsx."));
    if (bytes.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")) {
        readXls(bytes, writer, control);
        return true;
    }
    if (!ZipArchive::begins(bytes))
        return false;

    ZipArchive archive(bytes, allowance, control);
    if (archive.contains(u"content.xml"_s))
        readOds(archive, writer);
    else if (const QString book = partOfType(relationshipsOf(archive, {}), u"officeDocument"_s);
             book.endsWith(u".bin", Qt::CaseInsensitive))
        readXlsb(archive, book, writer);
    else
        readXlsx(archive, book, writer);
    return true;
}

} // namespace

bool isWorkbook(const ZipArchive& archive)
{
    return archive.contains(u"content.xml"_s) || archive.contains(u"_rels/.rels"_s);
}

std::optional<Workbook> readSpreadsheet(const QByteArray& bytes, char decimal, Allowance& allowance,
                                        const JobControl& control)
{
    const Allowance before = allowance;
    std::optional<SheetWriter> writer(std::in_place, decimal == 0 ? '.' : decimal, allowance);
    if (!readCells(bytes, *writer, allowance, control))
        return std::nullopt;

    const DecimalVote::Verdict verdict = decimal == 0 ? writer->verdict() : DecimalVote::Verdict{};
    if (verdict.decimal != '.') {
        allowance = before;
        readCells(bytes, writer.emplace(verdict.decimal, allowance), allowance, control);
    }
    if (!verdict.doubtful.empty())
        writer->noteDoubtfulNumbers();
    Workbook workbook = writer->finish();
    if (workbook.sheets.empty())
        throw NoCells(Text::tr("The file is a document without any sheet of cells."));
    return workbook;
}

} // namespace triangulum
