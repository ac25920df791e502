#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/package_parts.h"
#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/xml_reader.h"
#include "app/import/limits.h"

#include <charconv>
#include <map>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// With characters that are spelt like _x00E9_ restored, and control characters as spaces.
QString unescaped(const QString& text)
{
    constexpr qsizetype length = 7;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        bool isEscape = at + length <= text.size() && text[at] == u'_' && text[at + 1] == u'x' && text[at + 6] == u'_';
        const QChar escaped(isEscape ? QStringView(text).sliced(at + 2, 4).toUShort(&isEscape, 16) : 0);
        plain += !isEscape ? text[at] : escaped.category() == QChar::Other_Control ? QChar(u' ') : escaped;
        at += isEscape ? length - 1 : 0;
    }
    return plain;
}

/// Gathers the text of a string item: all its runs, but not the phonetic ones.
class StringItem : public XmlHandler
{
public:
    void start(const XmlElement& element) override
    {
        // A cell may repeat its inline string as its value.
        if (element.name == "is")
            m_text.clear();
        m_isPhonetic = m_isPhonetic || element.name == "rPh";
        m_isRaised = m_isRaised || (element.name == "vertAlign" && element["val"] == "superscript");
        m_isInText = (element.name == "t" && !m_isPhonetic) || element.name == "v";
    }
    void end(std::string_view name) override
    {
        m_isPhonetic = m_isPhonetic && name != "rPh";
        m_isRaised = m_isRaised && name != "r";
        m_isInText = false;
    }
    void characters(std::string_view text) override
    {
        if (!m_isInText || m_text.size() >= limits::textBytes)
            return;
        if (m_isRaised)
            m_text += raised(unescaped(toQString(text))).toStdString();
        else
            m_text += text;
    }

protected:
    std::string takeText()
    {
        std::string text = std::exchange(m_text, {});
        return text.find("_x") == std::string::npos ? text : unescaped(toQString(text)).toStdString();
    }

private:
    std::string m_text;
    bool m_isInText = false;
    bool m_isPhonetic = false;
    bool m_isRaised = false;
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

/// One for each style of cell.
std::vector<NumberFormat> readNumberFormats(ZipArchive& archive, const QString& part)
{
    std::map<int, NumberFormat> declared;
    std::vector<NumberFormat> ofStyle;
    bool isInCellStyles = false;
    readXml(archive, part, [&](const XmlElement& element) {
        const int id = element.whole("numFmtId").value_or(0);
        if (element.name == "numFmt" && !isInCellStyles)
            declared[id] = NumberFormat(element.text("formatCode"));
        else if (element.name == "xf" && isInCellStyles)
            ofStyle.push_back(declared.try_emplace(id, NumberFormat::builtIn(id)).first->second);
        isInCellStyles = isInCellStyles || element.name == "cellXfs";
    });
    return ofStyle;
}

bool isTrue(std::string_view attribute)
{
    return attribute == "1" || attribute == "true";
}

class Sheet : public StringItem
{
public:
    Sheet(SheetWriter& writer, const std::vector<std::string>& strings, const std::vector<NumberFormat>& formats,
          bool awaitsCalculation)
        : m_writer(writer), m_strings(strings), m_formats(formats), m_awaitsCalculation(awaitsCalculation)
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
        } else if (element.name == "sheetCalcPr" && isTrue(element["fullCalcOnLoad"])) {
            m_writer.distrustZeroResults();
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
        if (m_hasFormula && !text.empty() && number != 0)
            m_writer.noteResult();
        if (text.empty()) {
            if (m_hasFormula && !(m_hasValue && m_type == "str"))
                m_writer.addUncomputed(m_row, m_column);
            else if (m_hasFormula && m_awaitsCalculation)
                m_writer.addPlaceholder(m_row, m_column, CellKind::Empty);
        } else if (m_hasFormula && m_awaitsCalculation && number == 0) {
            m_writer.addPlaceholder(m_row, m_column, CellKind::Number);
        } else if (m_type == "s") {
            if (!number || *number < 0 || *number >= static_cast<double>(m_strings.size()))
                throw UserError(Text::tr("The workbook is damaged: the text of cell %1 is missing.")
                                    .arg(cellName(m_row, m_column)));
            m_writer.addText(m_row, m_column, m_strings[static_cast<std::size_t>(*number)]);
        } else if (number && (m_type.empty() || m_type == "n")) {
            const NumberFormat& format = m_style < std::ssize(m_formats) ? m_formats[m_style] : m_general;
            if (m_hasFormula)
                m_writer.addResult(m_row, m_column, *number, format);
            else
                m_writer.addNumber(m_row, m_column, *number, format);
        } else if (m_type == "b") {
            m_writer.addText(m_row, m_column, text == "0" ? "FALSE" : "TRUE");
        } else {
            m_writer.addText(m_row, m_column, text);
        }
    }

    SheetWriter& m_writer;
    const std::vector<std::string>& m_strings;
    const std::vector<NumberFormat>& m_formats;
    const NumberFormat m_general;
    bool m_awaitsCalculation;
    int m_row = -1;
    int m_column = -1;
    int m_style = 0;
    std::string m_type;
    bool m_hasFormula = false;
    bool m_hasValue = false;
};

} // namespace

void readXlsx(ZipArchive& archive, const QString& book, SheetWriter& writer)
{
    const std::vector<Relationship> parts = relationshipsOf(archive, book);

    SharedStrings shared;
    if (const QString part = partOfType(parts, u"sharedStrings"_s); archive.contains(part))
        readXml(archive, part, shared);
    const QString styles = partOfType(parts, u"styles"_s);
    const auto formats = archive.contains(styles) ? readNumberFormats(archive, styles) : std::vector<NumberFormat>();

    struct Entry {
        QString name;
        QString id;
        bool isHidden = false;
    };
    std::vector<Entry> sheets;
    bool awaitsCalculation = false;
    bool hasCalculationSettings = false;
    readXml(archive, book, [&](const XmlElement& element) {
        if (element.name == "sheet") {
            sheets.push_back({unescaped(element.text("name")), element.text("id"),
                              element["state"] == "hidden" || element["state"] == "veryHidden"});
        } else if (element.name == "calcPr") {
            hasCalculationSettings = true;
            awaitsCalculation = isTrue(element["fullCalcOnLoad"]);
            if (!element["calcCompleted"].empty() && !isTrue(element["calcCompleted"]))
                writer.noteUnfinishedCalculation();
        } else if (element.name == "workbookPr" && isTrue(element["date1904"])) {
            writer.countDaysFrom1904();
        }
    });
    // Every program that can calculate writes these settings.
    if (!hasCalculationSettings)
        writer.noteNoSignOfCalculation();
    for (const auto& [name, id, isHidden] : sheets) {
        const auto part = std::ranges::find(parts, id, &Relationship::id);
        if (part == parts.end() || part->type != u"worksheet")
            continue;
        writer.beginSheet(name, isHidden);
        Sheet sheet(writer, shared.strings, formats, awaitsCalculation);
        readXml(archive, part->part, sheet);
    }
}

} // namespace triangulum
