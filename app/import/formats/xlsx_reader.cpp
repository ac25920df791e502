#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/xml_reader.h"
#include "app/import/limits.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QDir>
#include <QUrl>

#include <charconv>
#include <map>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Relationship {
    QString id;
    QString type; ///< The last word of its address, which the strict and the transitional format share.
    QString part;
};

std::vector<Relationship> relationshipsOf(ZipArchive& archive, const QString& part)
{
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    std::vector<Relationship> relationships;
    readXml(archive, folder + u"_rels/"_s + part.mid(folder.size()) + u".rels"_s, [&](const XmlElement& element) {
        const QString target = QUrl::fromPercentEncoding(element.text("Target").replace(u'\\', u'/').toUtf8());
        if (element.name == "Relationship")
            relationships.push_back({element.text("Id"), element.text("Type").section(u'/', -1),
                                     QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
    });
    return relationships;
}

QString partOfType(const std::vector<Relationship>& relationships, const QString& type)
{
    const auto found = std::ranges::find(relationships, type, &Relationship::type);
    return found == relationships.end() ? QString() : found->part;
}

/// Gathers the text of a string item: all its runs, but not the phonetic ones.
class StringItem : public XmlHandler
{
public:
    void start(const XmlElement& element) override
    {
        m_isPhonetic = m_isPhonetic || element.name == "rPh";
        m_isInText = (element.name == "t" && !m_isPhonetic) || element.name == "v";
    }
    void end(std::string_view name) override
    {
        m_isPhonetic = m_isPhonetic && name != "rPh";
        m_isInText = false;
    }
    void characters(std::string_view text) override
    {
        if (m_isInText && m_text.size() < limits::textBytes)
            m_text += text;
    }

protected:
    /// With characters that are spelt like _x00E9_ restored, and control characters as spaces.
    std::string takeText()
    {
        std::string text;
        for (std::size_t at = 0; at < m_text.size(); ++at) {
            const char* start = m_text.data() + at;
            std::uint16_t code = 0;
            if (at + 6 < m_text.size() && start[0] == '_' && start[1] == 'x' && start[6] == '_' &&
                std::from_chars(start + 2, start + 6, code, 16).ptr == start + 6) {
                text += Text::printable(QChar(code)).toStdString();
                at += 6;
            } else {
                text += *start;
            }
        }
        m_text.clear();
        return text;
    }

private:
    std::string m_text;
    bool m_isInText = false;
    bool m_isPhonetic = false;
};

struct SharedStrings : StringItem {
    std::vector<std::string> strings;

    void end(std::string_view name) override
    {
        StringItem::end(name);
        if (name == "si")
            strings.push_back(takeText());
    }
};

/// For each style, the width to which it pads a number with zeros.
std::vector<int> readPaddings(ZipArchive& archive, const QString& part)
{
    std::map<int, int> ofFormat;
    std::vector<int> ofStyle;
    bool isInCellStyles = false;
    readXml(archive, part, [&](const XmlElement& element) {
        if (element.name == "numFmt" && !isInCellStyles)
            ofFormat[element.whole("numFmtId").value_or(0)] = SheetWriter::paddedDigits(element["formatCode"]);
        else if (element.name == "xf" && isInCellStyles)
            ofStyle.push_back(ofFormat[element.whole("numFmtId").value_or(0)]);
        isInCellStyles = isInCellStyles || element.name == "cellXfs";
    });
    return ofStyle;
}

class Sheet : public StringItem
{
public:
    Sheet(SheetWriter& writer, const std::vector<std::string>& strings, const std::vector<int>& paddings,
          bool awaitsCalculation)
        : m_writer(writer), m_strings(strings), m_paddings(paddings), m_awaitsCalculation(awaitsCalculation)
    {
    }

    void start(const XmlElement& element) override
    {
        StringItem::start(element);
        if (element.name == "c") {
            startCell(element);
        } else if (element.name == "v") {
            m_hasValue = true;
        } else if (element.name == "f") {
            m_hasFormula = true;
        } else if (element.name == "row") {
            m_row = std::min(element.whole("r").value_or(m_row + 2), limits::rows + 1) - 1;
            m_column = -1;
        } else if (element.name == "mergeCell") {
            if (const std::optional<CellRange> range = CellRange::parse(element.text("ref")))
                m_writer.addMerge(*range);
        }
    }

    void end(std::string_view name) override
    {
        StringItem::end(name);
        if (name == "c")
            endCell(takeText());
    }

private:
    void startCell(const XmlElement& element)
    {
        // A cell without an address follows the one before.
        const std::string_view address = element["r"];
        const std::string_view letters =
            address.substr(0, std::min<std::size_t>(address.find_first_of("0123456789"), 4));
        int number = 0;
        for (const char letter : letters)
            number = 26 * number + letter - 'A' + 1;
        m_column = letters.empty() ? std::min(m_column + 1, limits::columns) : number - 1;
        if (int row = 0;
            std::from_chars(address.data() + letters.size(), address.data() + address.size(), row).ec == std::errc() &&
            row > 0)
            m_row = row - 1;
        m_type = element["t"];
        m_style = element.whole("s").value_or(0);
        m_hasFormula = m_hasValue = false;
        takeText();
    }

    void endCell(const std::string& text)
    {
        const std::optional<double> number = parseNumber(text, '.');
        if (text.empty()) {
            if (m_hasFormula && !(m_hasValue && m_type == "str"))
                m_writer.addUncomputed(m_row, m_column);
        } else if (m_hasFormula && m_awaitsCalculation && number == 0) {
            // Libraries that write formulas store a 0, and ask the spreadsheet to calculate on opening.
            m_writer.addUncomputed(m_row, m_column);
        } else if (m_type == "s") {
            if (!number || *number < 0 || *number >= static_cast<double>(m_strings.size()))
                throw UserError(Text::tr("The workbook is damaged: the text of cell %1 is missing.")
                                    .arg(cellName(m_row, m_column)));
            m_writer.addText(m_row, m_column, m_strings[static_cast<std::size_t>(*number)]);
        } else if (number && (m_type.empty() || m_type == "n")) {
            m_writer.addNumber(m_row, m_column, *number, m_style < std::ssize(m_paddings) ? m_paddings[m_style] : 0);
        } else if (m_type == "b") {
            m_writer.addText(m_row, m_column, text == "0" ? "FALSE" : "TRUE");
        } else {
            m_writer.addText(m_row, m_column, text);
        }
    }

    SheetWriter& m_writer;
    const std::vector<std::string>& m_strings;
    const std::vector<int>& m_paddings;
    bool m_awaitsCalculation;
    int m_row = -1;
    int m_column = -1;
    int m_style = 0;
    std::string m_type;
    bool m_hasFormula = false;
    bool m_hasValue = false;
};

} // namespace

void readXlsx(ZipArchive& archive, SheetWriter& writer)
{
    const QString book = partOfType(relationshipsOf(archive, {}), u"officeDocument"_s);
    if (book.endsWith(u".bin"))
        throw UserError(Text::tr("The file is a binary workbook (xlsb). Save it as xlsx."));
    const std::vector<Relationship> parts = relationshipsOf(archive, book);

    SharedStrings shared;
    if (const QString part = partOfType(parts, u"sharedStrings"_s); archive.contains(part))
        readXml(archive, part, shared);
    const QString styles = partOfType(parts, u"styles"_s);
    const std::vector<int> paddings = archive.contains(styles) ? readPaddings(archive, styles) : std::vector<int>();

    std::vector<std::pair<QString, QString>> sheets;
    bool awaitsCalculation = false;
    readXml(archive, book, [&](const XmlElement& element) {
        if (element.name == "sheet")
            sheets.emplace_back(element.text("name"), element.text("id"));
        else if (element.name == "calcPr")
            awaitsCalculation = element["fullCalcOnLoad"] == "1" || element["fullCalcOnLoad"] == "true";
    });
    for (const auto& [name, id] : sheets) {
        const auto part = std::ranges::find(parts, id, &Relationship::id);
        if (part == parts.end() || part->type != u"worksheet")
            continue;
        writer.beginSheet(name);
        Sheet sheet(writer, shared.strings, paddings, awaitsCalculation);
        readXml(archive, part->part, sheet);
    }
}

} // namespace triangulum
