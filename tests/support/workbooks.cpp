#include "tests/support/workbooks.h"

#include <zip.h>

#include <array>

namespace triangulum::testing {
namespace {

QByteArray doubleWords(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes += words({value, value >> 16});
    return bytes;
}

} // namespace

/// A header, one sector of allocation table, one of directory, then the stream.
QByteArray compoundFileOf(QByteArray stream)
{
    constexpr int sector = 512;
    constexpr int none = -1;
    constexpr int endOfChain = -2;
    constexpr int tableSector = -3;
    // A shorter stream would have to live in the mini stream.
    const int sectors = std::max(8, static_cast<int>(stream.size() / sector) + 1);
    stream = stream.leftJustified(qsizetype{sectors} * sector, '\0');

    const QByteArray header = QByteArray::fromHex("d0cf11e0a1b11ae1") + QByteArray(16, '\0') +
                              words({0x3e, 3, 0xfffe, 9, 6, 0, 0, 0}) +
                              doubleWords({0, 1, 1, 0, 4096, endOfChain, 0, endOfChain, 0, 0});
    QByteArray table = doubleWords({tableSector, endOfChain});
    for (int next = 3; next < sectors + 2; ++next)
        table += doubleWords({next});
    table += doubleWords({endOfChain});

    const auto entry = [](std::string_view name, int type, int child, int start, int size) {
        QByteArray wide;
        for (const char letter : name)
            wide += words({letter});
        return wide.leftJustified(64, '\0') + words({static_cast<int>(wide.size()) + 2, type | 0x100}) +
               doubleWords({none, none, child}) + QByteArray(36, '\0') + doubleWords({start, size, 0});
    };
    const QByteArray directory =
        entry("Root Entry", 5, 1, endOfChain, 0) + entry("Workbook", 2, none, 2, sectors * sector);
    return header.leftJustified(sector, '\xff') + table.leftJustified(sector, '\xff') +
           directory.leftJustified(sector, '\0') + stream;
}

QByteArray zipOf(const QList<std::pair<const char*, QByteArray>>& entries, bool isPacked)
{
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        zip_source_t* part = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
        if (const zip_int64_t index = zip_file_add(archive, name, part, 0); index >= 0)
            zip_set_file_compression(archive, index, isPacked ? ZIP_CM_DEFLATE : ZIP_CM_STORE, isPacked ? 6 : 0);
        else
            zip_source_free(part);
    }
    if (zip_close(archive) != 0)
        zip_discard(archive);

    QByteArray bytes;
    if (zip_stat_t facts; zip_source_stat(memory, &facts) == 0 && zip_source_open(memory) == 0) {
        bytes.resize(static_cast<qsizetype>(facts.size));
        zip_source_read(memory, bytes.data(), facts.size);
        zip_source_close(memory);
    }
    zip_source_free(memory);
    return bytes;
}

QByteArray xlsxOf(const QList<std::pair<QByteArray, QByteArray>>& sheets, const QByteArray& sharedStrings,
                  const QByteArray& bookSettings)
{
    // Nothing has its usual name, so that a reader must follow the relationships.
    static constexpr std::array parts{"book/parts/z.xml", "book/parts/y.xml", "book/parts/x.xml"};
    const auto relationship = [](const QByteArray& id, const char* type, const QByteArray& target) -> QByteArray {
        return "<Relationship Id='" + id + "' Type='relationships/" + type + "' Target='" + target + "'/>";
    };
    QList<std::pair<const char*, QByteArray>> entries;
    QByteArray list;
    QByteArray relationships =
        relationship("s", "sharedStrings", "words.xml") + relationship("t", "styles", "../looks.xml");
    for (qsizetype i = 0; i < sheets.size(); ++i) {
        const QByteArray id = "r" + QByteArray::number(i);
        list += "<x:sheet name='" + sheets[i].first + "' r:id='" + id +
                (sheets[i].first == "Draft" ? "' state='hidden'/>" : "'/>");
        relationships += relationship(id, "worksheet", QByteArray("/") + parts.at(i));
        entries.emplace_back(parts.at(i), "<worksheet>" + sheets[i].second + "</worksheet>");
    }
    entries.append(
        {{"_rels/.rels", "<Relationships>" + relationship("b", "officeDocument", "book/main.xml") + "</Relationships>"},
         {"book/main.xml", "<x:workbook xmlns:x='main' xmlns:r='relationships'><x:sheets>" + list + "</x:sheets>" +
                               bookSettings + "</x:workbook>"},
         {"book/_rels/main.xml.rels", "<Relationships>" + relationships + "</Relationships>"},
         {"book/words.xml", "<sst>" + sharedStrings + "</sst>"},
         {"looks.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellXfs><xf "
                       "numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/></cellXfs></styleSheet>"}});
    return zipOf(entries);
}

QByteArray odsOf(const QByteArray& tables, const QByteArray& styles)
{
    return zipOf({{"content.xml", "<office:document-content>" + styles + "<office:body><office:spreadsheet>" + tables +
                                      "</office:spreadsheet></office:body></office:document-content>"}});
}

QByteArray words(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes.append(static_cast<char>(value)).append(static_cast<char>(value >> 8));
    return bytes;
}

QByteArray biffRecord(int type, const QByteArray& body)
{
    return words({type, static_cast<int>(body.size())}) + body;
}

QByteArray xlsOf(const QByteArray& globals, const QByteArray& sheet)
{
    const QByteArray begin = biffRecord(0x809, words({0x600, 5, 0, 0, 0, 0, 0, 0}));
    const QByteArray end = biffRecord(0x0a, {});
    const auto head = [&](int offset) -> QByteArray {
        return begin + biffRecord(0x85, doubleWords({offset}) + words({0, 5}) + "Flows") + globals + end;
    };
    return compoundFileOf(head(static_cast<int>(head(0).size())) + begin + sheet + end);
}

} // namespace triangulum::testing
