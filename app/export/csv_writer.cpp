#include "app/base/text.h"
#include "app/export/sheet.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString labelField(const QString& label)
{
    static const QRegularExpression formula(u"^'*[-=+@]"_s);
    QString text = Text::printable(label).trimmed();
    if (formula.match(text).hasMatch())
        text.prepend(u'\'');
    return u'"' + text.replace(u'"', u"\"\""_s) + u'"';
}

QString numberField(double value, CsvFormat format)
{
    QString text = Text::exact(value);
    // Three decimals could be read as a group of thousands, where nothing else settles the mark.
    if (format != CsvFormat() && text.size() > 4 && text[text.size() - 4] == u'.')
        text += u'0';
    return text.replace(u'.', QChar::fromLatin1(format.decimal));
}

} // namespace

CsvFormat clipboardFormat()
{
    return {'\t', Text::locale().decimalPoint() == u"," ? ',' : '.'};
}

QString delimitedLine(const Row& row, CsvFormat format)
{
    QString line;
    for (const Cell& cell : row) {
        if (&cell != row.data())
            line += QChar::fromLatin1(format.separator);
        if (const auto* label = std::get_if<QString>(&cell))
            line += labelField(*label);
        else if (const auto* number = std::get_if<double>(&cell))
            line += numberField(*number, format);
    }
    return line;
}

void writeCsv(QIODevice& file, const Sheet& sheet, CsvFormat format, const JobControl& control)
{
    // Without this mark Excel reads UTF-8 as the local code page.
    file.write("\xef\xbb\xbf");
    for (int row = 0; row < sheet.rowCount; ++row) {
        control.advance(static_cast<double>(row) / sheet.rowCount);
        file.write(delimitedLine(sheet.row(row), format).toUtf8() + "\r\n");
    }
}

} // namespace triangulum
