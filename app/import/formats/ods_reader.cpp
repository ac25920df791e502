#include "app/base/text.h"
#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/xml_reader.h"
#include "app/import/limits.h"

#include <algorithm>
#include <cmath>
#include <set>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// A copy of another file's cells, which formulas refer to, has a name like 'file:///old.ods'#Sheet1.
bool isLinkCache(const XmlElement& table)
{
    return table["name"].starts_with('\'') && table["name"].find("'#") != std::string_view::npos;
}

/// True if a number is shown in full, with no more than zeros and marks added: 01.10 or 01-11.
bool isCode(std::string_view shown, double value)
{
    if (shown.empty() || shown.find_first_not_of("0123456789.-") != std::string_view::npos)
        return false;
    std::string digits(shown);
    std::erase_if(digits, [](char c) { return c == '.' || c == '-'; });
    const bool isPadded = shown.size() > 1 && shown[0] == '0' && shown[1] != '.';
    // 10.20 beside 01.10 has no zero in front.
    const bool hasTwoDigitsFirst = shown.find_first_of(".-") == 2;
    return (isPadded || hasTwoDigitsFirst) && (parseNumber(shown, '.') == value || parseNumber(digits, '.') == value);
}

/// The styles that change what a sheet or a text means.
class Styles
{
public:
    void read(const XmlElement& element)
    {
        if (element.name == "style") {
            m_current = element["name"];
        } else if (element.name == "table-properties" && element["display"] == "false") {
            m_hiding.insert(m_current);
        } else if (element.name == "text-properties") {
            const QString lift = element.text("text-position").section(u' ', 0, 0).remove(u'%');
            if (lift == u"super" || lift.toDouble() > 0)
                m_raising.insert(m_current);
        }
    }

    bool hides(const XmlElement& table) const { return m_hiding.contains(table["style-name"]); }
    bool raises(const XmlElement& span) const { return m_raising.contains(span["style-name"]); }

private:
    std::string m_current;
    std::set<std::string, std::less<>> m_hiding;
    std::set<std::string, std::less<>> m_raising;
};

/// Cells and rows say how often they repeat, a million times for the empty ones at the end. Only filled ones are
/// written out.
class Content : public XmlHandler
{
public:
    explicit Content(SheetWriter& writer) : m_writer(writer) {}

    void start(const XmlElement& element) override
    {
        if (m_skippedDepth > 0 || (m_cell && !isPartOfText(element.name)) || element.name == "shapes" ||
            (element.name == "table" && isLinkCache(element))) {
            // Comments, drawings and tables that are no sheets.
            ++m_skippedDepth;
        } else if (m_cell) {
            startText(element);
        } else if (element.name == "spreadsheet") {
            m_isSpreadsheet = true;
        } else if (!m_isSpreadsheet) {
            m_styles.read(element);
        } else if (element.name == "table") {
            m_writer.beginSheet(element.text("name"), m_styles.hides(element));
            m_row = 0;
        } else if (element.name == "table-row" && m_row >= 0) {
            m_rowRepeats = repeats(element, "number-rows-repeated", limits::rows);
            m_column = 0;
        } else if (isCell(element.name) && m_row >= 0) {
            startCell(element);
        }
    }

    void characters(std::string_view text) override
    {
        if (!m_cell || m_skippedDepth > 0 || m_cell->text.size() >= limits::textBytes)
            return;
        if (m_raisedDepth > 0)
            m_cell->text += raised(toQString(text)).toStdString();
        else
            m_cell->text += text;
    }

    void end(std::string_view name) override
    {
        if (m_skippedDepth > 0) {
            --m_skippedDepth;
        } else if (m_textDepth > 0) {
            if (m_textDepth-- == m_raisedDepth)
                m_raisedDepth = 0;
        } else if (isCell(name) && m_cell) {
            endCell();
        } else if (name == "table-row" && m_row >= 0) {
            endRow();
        } else if (name == "table") {
            m_row = -1;
        }
    }

private:
    struct Cell {
        int column = 0;
        int repeats = 1;
        std::string type;
        std::string stored; ///< The value in its attributes.
        std::string text;   ///< What it shows.
        bool hasFormula = false;

        bool isNumeric() const { return type == "float" || type == "percentage" || type == "currency"; }
    };

    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }

    bool isPartOfText(std::string_view name) const
    {
        // A cell holds paragraphs, and anything else in it or in them that has paragraphs is a comment or a drawing.
        const bool isParagraph = name == "p" || name == "h";
        return m_textDepth == 0 ? isParagraph
                                : !isParagraph && name != "annotation" && name != "ruby-text" && name != "table" &&
                                      name != "table-row" && !isCell(name);
    }

    static int repeats(const XmlElement& element, std::string_view attribute, int most)
    {
        return std::clamp(element.whole(attribute).value_or(1), 1, most);
    }

    void startText(const XmlElement& element)
    {
        const bool isBreak = element.name == "tab" || element.name == "line-break" || m_textDepth == 0;
        m_cell->text += isBreak ? "\n" : element.name == "s" ? " " : "";
        ++m_textDepth;
        if (m_raisedDepth == 0 && m_styles.raises(element))
            m_raisedDepth = m_textDepth;
    }

    void startCell(const XmlElement& element)
    {
        m_cell = Cell{.column = m_column,
                      .repeats = repeats(element, "number-columns-repeated", limits::columns),
                      .type = std::string(element["value-type"]),
                      .hasFormula = !element["formula"].empty()};
        m_cell->stored = element[m_cell->isNumeric() ? "value" : m_cell->type + "-value"].substr(0, limits::textBytes);

        const int height = repeats(element, "number-rows-spanned", limits::rows);
        const int width = repeats(element, "number-columns-spanned", limits::columns);
        if (height > 1 || width > 1)
            m_writer.addMerge({m_row, m_column, m_row + height - 1, m_column + width - 1});
    }

    void endCell()
    {
        m_column = std::min(m_column + m_cell->repeats, limits::columns);
        if (m_cell->hasFormula || !m_cell->stored.empty() || !trimmed(m_cell->text).empty())
            m_cells.push_back(std::move(*m_cell));
        m_cell.reset();
    }

    void endRow()
    {
        if (!m_cells.empty())
            Grid::checkCellCount(std::int64_t{m_rowRepeats} * (m_cells.back().column + m_cells.back().repeats));
        for (int row = m_row; row < m_row + m_rowRepeats && !m_cells.empty(); ++row)
            for (const Cell& cell : m_cells)
                for (int column = cell.column; column < cell.column + cell.repeats; ++column)
                    write(cell, row, column);
        m_row = std::min(m_row + m_rowRepeats, limits::rows);
        m_cells.clear();
    }

    void write(const Cell& cell, int row, int column)
    {
        const std::string_view shown = trimmed(cell.text);
        const std::string_view anyText = shown.empty() ? cell.stored : shown;
        const double number = cell.isNumeric() ? parseNumber(cell.stored, '.').value_or(NAN) : NAN;
        const bool isZero = number == 0;
        // An error is stored as the number 0, and shows only in the text.
        const bool isTooNarrow = shown.find_first_not_of('#') == std::string_view::npos;
        const bool isError = isZero && (shown.starts_with("Err:") || (shown.starts_with('#') && !isTooNarrow));
        // A formula whose result is an empty text may have no type, but has a paragraph.
        const bool hasTextResult = cell.type == "string" || (cell.type.empty() && !cell.text.empty());
        if (cell.hasFormula && !anyText.empty() && (!shown.empty() || !isZero))
            m_writer.noteResult();

        if (cell.hasFormula && anyText.empty() && !hasTextResult)
            m_writer.addUncomputed(row, column);
        else if (cell.hasFormula && shown.empty() && isZero)
            m_writer.addPlaceholder(row, column, CellKind::Number);
        else if (!std::isnan(number) && !isError)
            m_writer.addNumber(row, column, number, isCode(shown, number) ? shown : std::string_view());
        else if (cell.type == "date" || cell.type == "time" || cell.type == "boolean" ||
                 (cell.isNumeric() && !cell.stored.empty()))
            m_writer.addWords(row, column, anyText);
        else
            m_writer.addText(row, column, cell.stored.empty() ? shown : cell.stored);
    }

    SheetWriter& m_writer;
    bool m_isSpreadsheet = false;
    int m_row = -1; ///< -1 outside a sheet.
    int m_rowRepeats = 1;
    int m_column = 0;
    int m_skippedDepth = 0;
    int m_textDepth = 0;
    int m_raisedDepth = 0; ///< Of the text in superscript; 0 outside one.
    Styles m_styles;
    std::optional<Cell> m_cell;
    std::vector<Cell> m_cells;
};

} // namespace

void readOds(ZipArchive& archive, SheetWriter& writer)
{
    Content content(writer);
    readXml(archive, u"content.xml"_s, content);
}

} // namespace triangulum
