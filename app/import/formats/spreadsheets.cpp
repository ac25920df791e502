#include "app/import/formats/spreadsheets.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Excel 2 to 4 wrote their records without a container. The first is a short one that marks the beginning.
bool isEarlyExcel(const QByteArray& bytes)
{
    return bytes.size() > 4 && bytes[0] == 0x09 && (bytes[1] == 0 || bytes[1] == 2 || bytes[1] == 4) &&
           (bytes[2] == 4 || bytes[2] == 6) && bytes[3] == 0;
}

} // namespace

std::optional<Workbook> readSpreadsheet(const QByteArray& bytes, char decimal, const JobControl& control)
{
    SheetWriter writer(decimal == 0 ? '.' : decimal, bytes.size());
    if (bytes.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")) {
        readXls(bytes, writer, control);
    } else if (bytes.startsWith("PK\x03\x04")) {
        ZipArchive archive(bytes, control);
        if (archive.contains(u"content.xml"_s))
            readOds(archive, writer);
        else if (archive.contains(u"_rels/.rels"_s))
            readXlsx(archive, writer);
        else
            throw UserError(
                Text::tr("The file is a zip archive, not a workbook. Unpack it, and open the table inside."));
    } else if (isEarlyExcel(bytes)) {
        throw UserError(Text::tr("The workbook is damaged, or older than Excel 5. Save it as xlsx."));
    } else {
        return std::nullopt;
    }

    const DecimalVote::Verdict verdict = decimal == 0 ? writer.verdict() : DecimalVote::Verdict{};
    std::optional<Workbook> workbook =
        verdict.decimal == '.' ? writer.finish() : readSpreadsheet(bytes, verdict.decimal, control);
    if (workbook->sheets.empty())
        throw UserError(Text::tr("The file is a document without any sheet of cells."));
    workbook->notes << verdict.notes();
    return workbook;
}

} // namespace triangulum
