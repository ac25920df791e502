#include "app/import/formats/any_format.h"

#include "app/base/text.h"
#include "app/import/formats/archive_reader.h"
#include "app/import/formats/delimited_reader.h"
#include "app/import/formats/instance_reader.h"
#include "app/import/formats/other_formats.h"
#include "app/import/formats/packed_stream.h"
#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/tar_archive.h"
#include "app/import/formats/text_encoding.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

Workbook readText(QByteArray bytes, TextFormat format, std::int64_t cellsElsewhere, const JobControl& control)
{
    if (bytes.startsWith("%PDF-"))
        throw NoCells(Text::tr("The file is not text, and not in any other format that Triangulum reads."));
    const DecodedText decoded = decodeText(std::move(bytes), format.encoding);
    const std::string_view text(decoded.utf8.constData(), decoded.utf8.size());
    if (trimmed(text).empty())
        throw NoCells(Text::tr("The file is empty."));
    // Some sites offer these under the extension xls.
    static const QRegularExpression markup(uR"(^<(\?xml|!doctype|html|head|meta|table)\b)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    if (markup.match(toQString(trimmed(text).substr(0, 20))).hasMatch())
        throw NoCells(Text::tr("The file is a web page or XML, whatever its name says. Open it in a spreadsheet "
                               "program, and save it as xlsx."));
    if (format.separator == 0)
        if (std::optional<Workbook> instance = readInstance(text, control, format.blanks))
            return std::move(*instance);

    format.encoding = decoded.encoding;
    Workbook workbook = readDelimited(text, std::move(format), control, cellsElsewhere);
    if (decoded.isGuess)
        workbook.notes << Text::tr("The text was read as %1. If the names look wrong, set another encoding.")
                              .arg(decoded.encoding);
    return workbook;
}

} // namespace

Workbook readAnyFormat(QByteArray bytes, const TextFormat& format, Allowance& allowance, const JobControl& control,
                       int depth)
{
    bytes = unpacked(std::move(bytes), allowance, control);
    refuseOtherFormats(bytes);
    if (ZipArchive::begins(bytes)) {
        // A workbook may be read twice, and reserves its own size.
        Allowance ifArchive = allowance;
        if (ZipArchive archive(bytes, ifArchive, control); !isWorkbook(archive)) {
            allowance = ifArchive;
            return readArchive(archive.members(), format, allowance, control, depth);
        }
    }
    if (std::optional<Workbook> workbook = readSpreadsheet(bytes, format.decimal, allowance, control))
        return std::move(*workbook);
    if (isTar(bytes))
        return readArchive(tarMembers(bytes), format, allowance, control, depth);
    return readText(std::move(bytes), format, allowance.cellsElsewhere, control);
}

} // namespace triangulum
