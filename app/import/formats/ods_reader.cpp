#include "app/import/formats/spreadsheets.h"
#include "app/import/formats/xml_reader.h"
#include "app/import/limits.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Cells and rows say how often they repeat, a million times for the empty ones at the end. Only filled ones are
/// written out.
class Content : public XmlHandler
{
public:
    explicit Content(SheetWriter& writer) : m_writer(writer) {}

    void start(const XmlElement& element) override
    {
        if (m_skippedDepth > 0 || (m_cell && !isPartOfText(element.name))) {
            // Comments, drawings and tables within a cell.
            ++m_skippedDepth;
        } else if (m_cell) {
            const bool isBreak =
                element.name == "s" || element.name == "tab" || element.name == "line-break" || element.name == "p";
            m_cell->text += isBreak ? " " : "";
            ++m_textDepth;
        } else if (element.name == "spreadsheet") {
            m_isSpreadsheet = true;
        } else if (element.name == "table" && m_isSpreadsheet) {
            m_writer.beginSheet(element.text("name"));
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
        if (m_cell && m_skippedDepth == 0 && m_cell->text.size() < limits::textBytes)
            m_cell->text += text;
    }

    void end(std::string_view name) override
    {
        if (m_skippedDepth > 0) {
            --m_skippedDepth;
        } else if (m_textDepth > 0) {
            --m_textDepth;
        } else if (isCell(name) && m_cell) {
            if (trimmed(m_cell->text).empty())
                m_cell->text = std::exchange(m_storedText, {});
            m_column = std::min(m_column + m_cell->repeats, limits::columns);
            if (m_cell->number || m_cell->isUncomputed || !trimmed(m_cell->text).empty())
                m_cells.push_back(std::move(*m_cell));
            m_cell.reset();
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
        std::optional<double> number;
        bool isUncomputed = false;
        std::string text;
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

    void startCell(const XmlElement& element)
    {
        m_cell = Cell{m_column, repeats(element, "number-columns-repeated", limits::columns)};
        const std::string_view type = element["value-type"];
        if (type == "float" || type == "percentage" || type == "currency")
            m_cell->number = parseNumber(element["value"], '.');
        m_cell->isUncomputed = type.empty() && !element["formula"].empty();
        m_storedText = element["string-value"];

        const int height = repeats(element, "number-rows-spanned", limits::rows);
        const int width = repeats(element, "number-columns-spanned", limits::columns);
        if (height > 1 || width > 1)
            m_writer.addMerge({m_row, m_column, m_row + height - 1, m_column + width - 1});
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
        const bool isPadded = shown.starts_with('0') && shown.size() <= 10 &&
                              shown.find_first_not_of("0123456789") == std::string_view::npos;
        // An error is stored as the number 0, and shows only in the text.
        const bool isError =
            cell.number == 0 && (shown.starts_with("Err:") || (shown.starts_with('#') && shown != "###"));
        if (cell.number && !isError)
            m_writer.addNumber(row, column, *cell.number, isPadded ? static_cast<int>(shown.size()) : 0);
        else if (cell.isUncomputed && shown.empty())
            m_writer.addUncomputed(row, column);
        else
            m_writer.addText(row, column, shown);
    }

    SheetWriter& m_writer;
    bool m_isSpreadsheet = false;
    int m_row = -1; ///< -1 outside a sheet.
    int m_rowRepeats = 1;
    int m_column = 0;
    int m_skippedDepth = 0;
    int m_textDepth = 0;
    std::string m_storedText; ///< What a cell without paragraphs may say in an attribute.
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
