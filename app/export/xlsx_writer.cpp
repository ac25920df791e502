#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/export/sheet.h"
#include "app/import/formats/zip_archive.h"
#include "app/import/importer.h"
#include "app/import/limits.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

[[noreturn]] void fail(const QString& cause)
{
    throw UserError(Text::tr("The workbook cannot be put together in the folder for temporary files: %1.").arg(cause));
}

void check(lxw_error error)
{
    if (error != LXW_NO_ERROR)
        fail(QString::fromUtf8(lxw_strerror(error)));
}

class XlsxWriter
{
public:
    explicit XlsxWriter(const QTemporaryDir& folder) : m_folder(folder.path().toUtf8())
    {
        lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = m_folder.data()};
        if (folder.isValid())
            m_workbook.reset(workbook_new_opt((m_folder + "/book.xlsx").constData(), &options));
        if (!m_workbook)
            fail(folder.errorString());
        m_heading = addFormat(0);
        format_set_bold(m_heading);
        format_set_text_wrap(m_heading);
        format_set_align(m_heading, LXW_ALIGN_VERTICAL_TOP);
        m_label = addFormat(0);
        format_set_text_wrap(m_label);
        m_forward = addFormat(0xdce9f7);
        m_diagonal = addFormat(0xe9e9e9);
    }

    void add(const Sheet& sheet, const JobControl& control)
    {
        lxw_worksheet* page = workbook_add_worksheet(m_workbook.get(), sheet.name.toUtf8().constData());
        if (!page)
            check(LXW_ERROR_CREATING_TMPFILE);
        worksheet_freeze_panes(page, sheet.headingRows, static_cast<lxw_col_t>(sheet.labelColumns));
        std::vector<double> widths(sheet.row(0).size(), sheet.isMatrix ? 6 : 13);
        for (int row = 0; row < sheet.rowCount; ++row) {
            control.advance(static_cast<double>(row) / sheet.rowCount);
            const Row cells = sheet.row(row);
            for (int column = 0; column < std::ssize(cells); ++column) {
                write(page, row, column, cells[column], formatOf(sheet, row, column, cells[column]));
                if (const auto* label = std::get_if<QString>(&cells[column]))
                    widths[column] = std::max(widths[column], widthFor(*label, row < sheet.headingRows));
            }
        }
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const auto at = static_cast<lxw_col_t>(column);
            check(worksheet_set_column(page, at, at, widths[column], nullptr));
        }
    }

    QByteArray finish()
    {
        check(workbook_close(m_workbook.release()));
        return readFile(QString::fromUtf8(m_folder + "/book.xlsx"));
    }

private:
    static double widthFor(const QString& label, bool isHeading)
    {
        const auto letters = static_cast<double>(Text::widthOf(label));
        return isHeading ? 14 : std::min(letters + 2, 60.0);
    }

    lxw_format* addFormat(lxw_color_t background)
    {
        lxw_format* format = workbook_add_format(m_workbook.get());
        if (background != 0)
            format_set_bg_color(format, background);
        return format;
    }

    lxw_format* formatOf(const Sheet& sheet, int row, int column, const Cell& cell) const
    {
        const int above = (column - sheet.labelColumns) - (row - sheet.headingRows);
        if (row < sheet.headingRows)
            return m_heading;
        if (std::holds_alternative<QString>(cell))
            return m_label;
        if (!sheet.isMatrix || (sheet.isReversed ? above > 0 : above < 0))
            return nullptr;
        return above == 0 ? m_diagonal : m_forward;
    }

    static void write(lxw_worksheet* page, int row, int column, const Cell& cell, lxw_format* format)
    {
        const auto at = static_cast<lxw_col_t>(column);
        if (const auto* number = std::get_if<double>(&cell)) {
            check(worksheet_write_number(page, row, at, *number, format));
        } else if (const auto* label = std::get_if<QString>(&cell)) {
            // Spreadsheets take _x0041_ for an A.
            static const QRegularExpression escape(u"_(?=x[[:xdigit:]]{4}_)"_s);
            const QString text = Text::printable(*label).replace(escape, u"_x005F_"_s).left(limits::textBytes);
            check(worksheet_write_string(page, row, at, text.toUtf8().constData(), format));
        }
    }

    QByteArray m_folder;

    // Only closing releases the temporary files.
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> m_workbook{nullptr, workbook_close};
    lxw_format* m_heading = nullptr;
    lxw_format* m_label = nullptr;
    lxw_format* m_forward = nullptr;
    lxw_format* m_diagonal = nullptr;
};

/// libxlsxwriter overlooks a failed write to its temporary files, which leaves a sheet cut short.
void checkWhole(const QByteArray& bytes, const std::vector<Sheet>& sheets, const JobControl& control)
{
    constexpr std::size_t tailBytes = 1000;
    Allowance allowance(bytes.size());
    ZipArchive archive(bytes, allowance, control);
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        std::string tail;
        archive.read(u"xl/worksheets/sheet%1.xml"_s.arg(index + 1), [&](std::string_view piece) {
            tail += piece;
            tail.erase(0, tail.size() - std::min(tail.size(), tailBytes));
        });
        if (tail.find("</row></sheetData>") == std::string::npos || tail.find("</worksheet>") == std::string::npos)
            fail(Text::tr("there is not enough space"));
    }
}

} // namespace

void writeXlsx(QIODevice& file, const std::vector<Sheet>& sheets, const JobControl& control)
{
    const QTemporaryDir folder;
    XlsxWriter writer(folder);
    for (const Sheet& sheet : sheets)
        writer.add(sheet, control);
    const QByteArray bytes = writer.finish();
    checkWhole(bytes, sheets, control);
    file.write(bytes);
}

} // namespace triangulum
