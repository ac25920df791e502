#include "tests/support/workbooks.h"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zip.h>
#include <zlib.h>

#include <array>
#include <bit>
#include <numeric>

using namespace Qt::StringLiterals;

namespace triangulum::testing {
namespace {

QByteArray relationship(const QByteArray& id, const char* type, const QByteArray& target)
{
    return "<Relationship Id='" + id + "' Type='relationships/" + type + "' Target='" + target + "'/>";
}

/// Room for bytes that do not shrink.
QByteArray roomFor(const QByteArray& bytes)
{
    return {bytes.size() + bytes.size() / 50 + 1000, '\0'};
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

QByteArray gzipOf(const QByteArray& bytes)
{
    QByteArray packed = roomFor(bytes);
    z_stream stream{.next_in = reinterpret_cast<const Bytef*>(bytes.constData()),
                    .avail_in = static_cast<uInt>(bytes.size()),
                    .next_out = reinterpret_cast<Bytef*>(packed.data()),
                    .avail_out = static_cast<uInt>(packed.size())};
    deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    deflate(&stream, Z_FINISH);
    packed.chop(stream.avail_out);
    deflateEnd(&stream);
    return packed;
}

QByteArray bzip2Of(QByteArray bytes)
{
    QByteArray packed = roomFor(bytes);
    auto size = static_cast<unsigned>(packed.size());
    BZ2_bzBuffToBuffCompress(packed.data(), &size, bytes.data(), static_cast<unsigned>(bytes.size()), 1, 0, 0);
    return packed.left(size);
}

QByteArray xzOf(const QByteArray& bytes)
{
    QByteArray packed = roomFor(bytes);
    std::size_t size = 0;
    const lzma_ret status =
        lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, reinterpret_cast<const std::uint8_t*>(bytes.constData()),
                                bytes.size(), reinterpret_cast<std::uint8_t*>(packed.data()), &size, packed.size());
    return packed.left(status == LZMA_OK ? static_cast<qsizetype>(size) : 0);
}

QByteArray tarOf(const QList<std::pair<const char*, QByteArray>>& entries)
{
    constexpr qsizetype block = 512;
    const auto octal = [](qsizetype number, int digits) -> QByteArray {
        return QByteArray::number(number, 8).rightJustified(digits, '0') + '\0';
    };
    const auto entry = [&](const QByteArray& name, char type, const QByteArray& bytes) -> QByteArray {
        QByteArray header = name.leftJustified(100, '\0', true) + octal(0644, 7) + octal(0, 7).repeated(2) +
                            octal(bytes.size(), 11) + octal(0, 11) + "        " + type + QByteArray(100, '\0') +
                            "ustar  ";
        header.replace(148, 7, octal(std::accumulate(header.begin(), header.end(), 0), 6));
        return header.leftJustified(block, '\0') +
               bytes.leftJustified((bytes.size() + block - 1) / block * block, '\0');
    };
    QByteArray tar;
    for (const auto& [name, bytes] : entries)
        tar += (qstrlen(name) > 100 ? entry("././@LongLink", 'L', name) : QByteArray()) + entry(name, '0', bytes);
    return tar + QByteArray(2 * block, '\0');
}

QByteArray xlsxOf(const QList<std::pair<QByteArray, QByteArray>>& sheets, const QByteArray& sharedStrings,
                  const QByteArray& bookSettings)
{
    // Nothing has its usual name, so that a reader must follow the relationships.
    static constexpr std::array parts{"book/parts/z.xml", "book/parts/y.xml", "book/parts/x.xml"};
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

QByteArray doubleWords(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes += words({value, value >> 16});
    return bytes;
}

QByteArray real(double value)
{
    const auto bytes = std::bit_cast<std::array<char, 8>>(value);
    return {bytes.data(), 8};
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

QByteArray xlsbRecord(int type, const QByteArray& body)
{
    QByteArray header;
    for (qsizetype number : {qsizetype{type}, body.size()}) {
        for (; number >= 0x80; number >>= 7)
            header += static_cast<char>(number | 0x80);
        header += static_cast<char>(number);
    }
    return header + body;
}

QByteArray xlsbText(const QString& text)
{
    QByteArray bytes = doubleWords({static_cast<int>(text.size())});
    for (const QChar c : text)
        bytes += words({c.unicode()});
    return bytes;
}

QByteArray xlsbOfParts(const QByteArray& book, const QByteArray& styles, const QByteArray& strings,
                       const QByteArrayList& sheets, bool isPacked)
{
    static constexpr std::array parts{"book/z.bin", "book/y.bin", "book/x.bin"};
    QList<std::pair<const char*, QByteArray>> entries;
    QByteArray relationships =
        relationship("s", "sharedStrings", "words.bin") + relationship("t", "styles", "looks.bin");
    for (qsizetype i = 0; i < sheets.size(); ++i) {
        relationships += relationship(QByteArray::number(i), "worksheet", QByteArray("/") + parts.at(i));
        entries.emplace_back(parts.at(i), sheets[i]);
    }
    entries.append(
        {{"_rels/.rels", "<Relationships>" + relationship("b", "officeDocument", "book/main.bin") + "</Relationships>"},
         {"book/_rels/main.bin.rels", "<Relationships>" + relationships + "</Relationships>"},
         {"book/main.bin", book},
         {"book/words.bin", strings},
         {"book/looks.bin", styles}});
    return zipOf(entries, isPacked);
}

QByteArray xlsbOf(const QList<std::pair<QString, QByteArray>>& sheets, const QByteArray& sharedStrings,
                  const QByteArray& bookSettings)
{
    // Each collection lies between a record that begins it and the next one by number, which ends it.
    const auto within = [](int begin, const QByteArray& records) -> QByteArray {
        return xlsbRecord(begin) + records + xlsbRecord(begin + 1);
    };
    const auto style = [](int format) { return xlsbRecord(47, words({0, format, 0, 0, 0, 0, 0, 0})); };
    const auto font = [](int script) { return xlsbRecord(43, words({220, 0, 400, script}) + QByteArray(17, '\0')); };
    QByteArray list;
    QByteArrayList parts;
    for (const auto& [name, records] : sheets) {
        list += xlsbRecord(156, doubleWords({name == u"Draft" ? 1 : 0, 1}) + xlsbText(QString::number(parts.size())) +
                                    xlsbText(name));
        parts << within(129, within(145, records));
    }
    const QByteArray styles = within(615, xlsbRecord(44, words({164}) + xlsbText(u"0000"_s))) +
                              within(611, font(0) + font(1)) + within(626, style(14)) +
                              within(617, style(0) + style(164) + style(16));
    return xlsbOfParts(within(131, within(143, list) + bookSettings), within(278, styles), within(159, sharedStrings),
                       parts);
}

} // namespace triangulum::testing
