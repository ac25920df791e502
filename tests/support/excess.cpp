#include "tests/support/excess.h"

#include "tests/support/workbooks.h"

namespace triangulum::testing {
namespace {

/// The archive's only entry claims this size, in its own header and in the list of contents.
QByteArray claiming(QByteArray archive, int highWord)
{
    archive.replace(22, 4, words({0, highWord}));
    return archive.replace(archive.lastIndexOf("PK\x01\x02") + 24, 4, words({0, highWord}));
}

QByteArray repeatedCells(int rows, int columns, const QByteArray& text)
{
    return odsOf("<table:table><table:table-row table:number-rows-repeated='" + QByteArray::number(rows) +
                 "'><table:table-cell office:value-type='string' table:number-columns-repeated='" +
                 QByteArray::number(columns) + "'><text:p>" + text +
                 "</text:p></table:table-cell></table:table-row></table:table>");
}

QByteArray sheetOf(const QByteArray& rows)
{
    return "<sheetData>" + rows + "</sheetData>";
}

} // namespace

QList<Excess> excessiveFiles()
{
    const QByteArray spaces = zipOf({{"content.xml", "<a>" + QByteArray(110'000'000, ' ')}});
    const QByteArray longText(30'000, 'x');
    QByteArray lastColumn;
    for (int row = 1; row <= 20'000; ++row)
        lastColumn += "<row><c r='XFD" + QByteArray::number(row) + "'><v>1</v></c></row>";
    QByteArray entities = "<!DOCTYPE a [<!ENTITY e0 'xxxxxxxxxx'>";
    for (int level = 1; level < 10; ++level)
        entities += "<!ENTITY e" + QByteArray::number(level) + " '" +
                    ("&e" + QByteArray::number(level - 1) + ";").repeated(10) + "'>";

    return {
        {"a million sectors", "1000000\n1 2 3\n", "limit"},
        {"an archive of much", spaces, "unpacks to 110 MB"},
        {"an archive of gigabytes", claiming(spaces, 0xf000), "limit"},
        {"an archive that understates its size", claiming(spaces, 1), "damaged"},
        {"a cell in the last corner", xlsxOf({{"S", sheetOf("<row><c r='XFD1048576'><v>1</v></c></row>")}}),
         "No table"},
        {"cells in the last column", xlsxOf({{"S", sheetOf(lastColumn)}}), "limit"},
        {"deep XML", xlsxOf({{"S", QByteArray("<a>").repeated(1'000'000)}}), "nested"},
        {"entities that multiply", zipOf({{"content.xml", entities + "]><a>&e9;</a>"}}), "XML"},
        {"a billion repeats", repeatedCells(1'000'000, 1000, "x"), "limit"},
        {"a hundred million repeats", repeatedCells(10'000, 10'000, "1"), "limit"},
        {"a long text repeated", repeatedCells(1000, 1000, longText), "limit"},
        {"a long text shared",
         xlsxOf(
             {{"S", sheetOf(("<row>" + QByteArray("<c t='s'><v>0</v></c>").repeated(500) + "</row>").repeated(500))}},
             "<si><t>" + longText + "</t></si>"),
         "limit"},
        {"one long line among many short", QByteArray("a,").repeated(16'000) + QByteArray("\nb,c").repeated(200'000),
         "limit"},
        {"a line past the last column", QByteArray("1,").repeated(1'000'000), "limit"},
    };
}

} // namespace triangulum::testing
