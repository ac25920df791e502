#include "app/import/formats/spreadsheets.h"

#include "app/table/text.h"
#include "app/table/user_error.h"

using namespace Qt::StringLiterals;

namespace triangulum {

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
