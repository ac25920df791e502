#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/biff_records.h"
#include "app/import/formats/decoder.h"
#include "app/import/formats/spreadsheets.h"

#include <librevenge-stream/librevenge-stream.h>

#include <bit>
#include <map>
#include <set>
#include <variant>

namespace triangulum {
namespace {

enum RecordType : std::uint16_t {
    Formula = 0x06,
    EndOfFile = 0x0a,
    Dates1904 = 0x22,
    FilePass = 0x2f,
    Font = 0x31,
    CodePage = 0x42,
    BoundSheet = 0x85,
    MulRk = 0xbd,
    RichLabel = 0xd6,
    Style = 0xe0,
    MergedCells = 0xe5,
    SharedStrings = 0xfc,
    SharedLabel = 0xfd,
    Number = 0x203,
    Label = 0x204,
    BoolOrError = 0x205,
    FormulaOfExcel3 = 0x206,
    FormulaText = 0x207,
    Rk = 0x27e,
    FormulaOfExcel4 = 0x406,
    Format = 0x41e,
    BeginningOfFile = 0x809,
};

[[noreturn]] void refusePassword()
{
    throw UserError(
        Text::tr("The workbook is protected, perhaps by a password. Remove the protection, and save a copy."));
}

std::string workbookStream(const QByteArray& bytes)
{
    librevenge::RVNGStringStream file(reinterpret_cast<const unsigned char*>(bytes.constData()),
                                      static_cast<unsigned>(bytes.size()));
    if (file.isStructured() && file.existsSubStream("EncryptedPackage"))
        refusePassword();
    // Names ignore case. A file for two versions of Excel has both streams, and the first is the newer.
    std::vector<std::string> names;
    for (const char* wanted : {"Workbook", "Book"})
        for (unsigned index = 0; index < (file.isStructured() ? file.subStreamCount() : 0); ++index)
            if (qstricmp(file.subStreamName(index), wanted) == 0)
                names.emplace_back(file.subStreamName(index));
    for (const std::string& name : names) {
        const std::unique_ptr<librevenge::RVNGInputStream> stream(file.getSubStreamByName(name.c_str()));
        unsigned long size = 0;
        if (const unsigned char* data = stream ? stream->read(static_cast<unsigned long>(bytes.size()), size) : nullptr)
            return {reinterpret_cast<const char*>(data), size};
    }
    throw UserError(Text::tr("The file is an Office document that is damaged, cut short, or not a workbook."));
}

/// Early versions have numbers of their own for two code pages.
int usualCodePage(int number)
{
    constexpr int macRoman = 10'000;
    return number == 0x8000 ? macRoman : number == 0x8001 ? 1252 : number;
}

/// Excel 5 to 2003.
class Biff
{
public:
    Biff(std::string_view stream, SheetWriter& writer, const JobControl& control)
        : m_records(stream), m_writer(writer), m_control(control)
    {
    }

    void read()
    {
        readGlobals();
        for (std::size_t index = 0; index < m_sheets.size(); ++index) {
            m_control.advance(static_cast<double>(index) / static_cast<double>(m_sheets.size()));
            m_writer.beginSheet(m_sheets[index].name, m_sheets[index].isHidden);
            m_records.seek(m_sheets[index].offset);
            readSheet();
        }
    }

private:
    struct Sheet {
        std::size_t offset = 0;
        bool isHidden = false;
        QString name;
    };

    struct Cell {
        int row = 0;
        int column = 0;
        std::size_t style = 0;
        /// Nothing for a formula whose text is yet to come, a pointer for a text that cells share, and a kind for
        /// what may be only a placeholder for a formula's result.
        std::variant<std::monostate, double, std::string, const std::string*, CellKind> value;
    };

    QString text(std::size_t length)
    {
        if (m_isUnicode) {
            const auto [text, changes] = m_records.unicodeText(length);
            return withRaisedDigits(text, changes, m_raisedFonts);
        }
        return m_decoder(m_records.byteText(length)).text;
    }

    /// Counts and lengths take one byte before Excel 97.
    int shortNumber() { return m_isUnicode ? m_records.word() : m_records.byte(); }

    void readFont()
    {
        constexpr int unusedNumber = 4;
        constexpr int superscript = 1;
        m_fontCount += m_fontCount == unusedNumber ? 1 : 0;
        m_records.skip(8);
        if (m_records.word() == superscript)
            m_raisedFonts.insert(m_fontCount);
        ++m_fontCount;
    }

    void readGlobals()
    {
        if (m_records.next() != BeginningOfFile)
            throw UserError(Text::tr("The workbook is damaged, or older than Excel 5. Save it as xlsx."));
        m_isUnicode = m_records.word() >= 0x600;
        std::map<int, NumberFormat> declared;
        for (auto type = m_records.next(); type != EndOfFile; type = m_records.next()) {
            if (type == FilePass) {
                refusePassword();
            } else if (type == CodePage) {
                m_decoder = Decoder(QStringLiteral("windows-%1").arg(usualCodePage(m_records.word())));
            } else if (type == Dates1904 && m_records.word() != 0) {
                m_writer.countDaysFrom1904();
            } else if (type == Font) {
                readFont();
            } else if (type == BoundSheet) {
                const std::size_t offset = m_records.doubleWord();
                const bool isHidden = (m_records.byte() & 0x3U) != 0;
                if (const bool isWorksheet = m_records.byte() == 0; isWorksheet)
                    m_sheets.push_back({offset, isHidden, text(m_records.byte())});
            } else if (type == Format) {
                NumberFormat& format = declared[m_records.word()];
                format = NumberFormat(text(shortNumber()));
            } else if (type == Style) {
                m_records.skip(2);
                const int id = m_records.word();
                m_formats.push_back(declared.try_emplace(id, NumberFormat::builtIn(id)).first->second);
            } else if (type == SharedStrings) {
                m_records.skip(4);
                for (std::uint32_t count = m_records.doubleWord(); count > 0 && m_records.hasMore(); --count)
                    m_strings.push_back(text(m_records.word()).toStdString());
            }
        }
    }

    void readSheet()
    {
        m_cells.clear();
        // A chart within the sheet has its own beginning and end, and cells of its own.
        int depth = 0;
        do {
            const auto type = m_records.next();
            if (type == BeginningOfFile || type == EndOfFile)
                depth += type == BeginningOfFile ? 1 : -1;
            else if (depth == 1)
                readRecord(type);
            else if (depth == 0)
                throw UserError(Text::tr("The workbook is damaged: a sheet is not where the file says."));
        } while (depth > 0);

        // The format does not promise an order, and the last record for a cell counts.
        const auto place = [](const Cell& cell) { return std::pair{cell.row, cell.column}; };
        std::ranges::stable_sort(m_cells, {}, place);
        for (const Cell& cell : m_cells) {
            if (&cell != &m_cells.back() && place(cell) == place(*(&cell + 1)))
                continue;
            if (const auto* number = std::get_if<double>(&cell.value))
                m_writer.addNumber(cell.row, cell.column, *number,
                                   cell.style < m_formats.size() ? m_formats[cell.style] : NumberFormat());
            else if (const auto* label = std::get_if<std::string>(&cell.value))
                m_writer.addText(cell.row, cell.column, *label);
            else if (const auto* shared = std::get_if<const std::string*>(&cell.value))
                m_writer.addText(cell.row, cell.column, **shared);
            else if (const auto* kind = std::get_if<CellKind>(&cell.value))
                m_writer.addPlaceholder(cell.row, cell.column, *kind);
            else
                m_writer.addUncomputed(cell.row, cell.column);
        }
    }

    Cell& beginCell() { return m_cells.emplace_back(Cell{m_records.word(), m_records.word(), m_records.word()}); }

    void readRecord(std::uint16_t type)
    {
        if (type == Number) {
            Cell& cell = beginCell();
            cell.value = std::bit_cast<double>(m_records.quadWord());
        } else if (type == Rk || type == MulRk) {
            const int row = m_records.word();
            for (int column = m_records.word(); m_records.bytesLeft() >= 6; ++column)
                m_cells.push_back({row, column, m_records.word(), unpackRk(m_records.doubleWord())});
        } else if (type == Label || type == RichLabel) {
            Cell& cell = beginCell();
            const QString label = text(m_records.word());
            std::vector<FontChange> changes(type == RichLabel && m_records.hasMore() ? shortNumber() : 0);
            for (FontChange& change : changes)
                change = {shortNumber(), shortNumber()};
            cell.value = withRaisedDigits(label, changes, m_raisedFonts).toStdString();
        } else if (type == SharedLabel) {
            Cell& cell = beginCell();
            const std::size_t index = m_records.doubleWord();
            if (index >= m_strings.size())
                throw UserError(Text::tr("The workbook is damaged: the text of cell %1 is missing.")
                                    .arg(cellName(cell.row, cell.column)));
            cell.value = &m_strings[index];
        } else if (type == BoolOrError) {
            Cell& cell = beginCell();
            const unsigned value = m_records.word();
            cell.value = boolOrError(value >> 8U != 0, value & 0xffU);
        } else if (type == Formula || type == FormulaOfExcel3 || type == FormulaOfExcel4) {
            // Some programs keep the old numbers for the new record.
            readFormula(beginCell());
        } else if (type == FormulaText && !m_cells.empty() && m_cells.back().value.index() == 0) {
            m_cells.back().value = text(m_records.word()).toStdString();
        } else if (type == MergedCells) {
            for (int count = m_records.word(); count > 0; --count) {
                const std::array<int, 4> ends{m_records.word(), m_records.word(), m_records.word(), m_records.word()};
                m_writer.addMerge({ends[0], ends[2], ends[1], ends[3]});
            }
        }
    }

    /// The cached result is a double, unless its top two bytes are all ones: then the lowest says what it is.
    void readFormula(Cell& cell)
    {
        const std::uint64_t result = m_records.quadWord();
        const bool awaitsCalculation = (m_records.word() & 0x2U) != 0;
        const auto kind = static_cast<std::uint8_t>(result);
        if (result == 0 && awaitsCalculation)
            cell.value = CellKind::Number;
        else if (result >> 48U != 0xffffU)
            cell.value = std::bit_cast<double>(result);
        else if (kind == 1 || kind == 2)
            cell.value = boolOrError(kind == 2, static_cast<std::uint8_t>(result >> 16U));
        else if (kind == 3)
            cell.value = CellKind::Empty;
        if (!std::holds_alternative<CellKind>(cell.value))
            m_writer.noteResult();
    }

    BiffRecords m_records;
    SheetWriter& m_writer;
    const JobControl& m_control;
    bool m_isUnicode = true;
    Decoder m_decoder{QStringLiteral("windows-1252")};
    std::vector<Sheet> m_sheets;
    std::vector<std::string> m_strings;
    std::vector<NumberFormat> m_formats; ///< One for each style of cell.
    int m_fontCount = 0;
    std::set<int> m_raisedFonts;
    std::vector<Cell> m_cells;
};

} // namespace

void readXls(const QByteArray& bytes, SheetWriter& writer, const JobControl& control)
{
    Biff(workbookStream(bytes), writer, control).read();
}

} // namespace triangulum
