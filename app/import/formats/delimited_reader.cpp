#include "app/import/formats/delimited_reader.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/number_text.h"
#include "app/import/limits.h"

#include <algorithm>

namespace triangulum {
namespace {

bool isLineEnd(char c)
{
    return c == '\n' || c == '\r';
}

/// Splits text into records and fields, as RFC 4180 has it, with any line end.
class Splitter
{
public:
    Splitter(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_position >= m_text.size(); }
    double shareRead() const { return static_cast<double>(m_position) / static_cast<double>(m_text.size()); }
    bool hasOpenQuote() const { return m_hasOpenQuote; }

    /// Calls visit(column, field) for each field of the next record, and returns how many there were.
    template <typename Visit>
    int readRecord(Visit visit)
    {
        return readRecord(visit, [](int) { return 0; });
    }

    /// Before each field, takeAhead(column) may call takeNumbers(), and returns how many fields it took so.
    template <typename Visit, typename TakeAhead>
    int readRecord(Visit visit, TakeAhead takeAhead)
    {
        int column = 0;
        for (bool isLast = false; !isLast; ++column) {
            column += takeAhead(column);
            skipSpaces();
            visit(column, peek() == '"' ? quotedField() : plainField());
            if (m_separator == ' ')
                skipSpaces();
            isLast = atEnd() || isLineEnd(peek());
            if (!isLast && m_separator != ' ')
                ++m_position;
        }
        // A program that writes CR LF through a Windows text stream leaves CR CR LF.
        for (const std::string_view lineEnd : {"\r\r\n", "\r\n", "\n", "\r"}) {
            if (m_text.substr(m_position).starts_with(lineEnd)) {
                m_position += lineEnd.size();
                break;
            }
        }
        return column;
    }

    /// The next fields, as far as they are short numbers and others follow in the record.
    std::span<const ShortNumber> takeNumbers(char decimal)
    {
        m_numbers.clear();
        // A line without end must not fill the memory before the grid can refuse it.
        const std::string_view ahead = m_text.substr(m_position, 1U << 16U);
        std::string_view rest = ahead;
        ShortNumber::takeFields(rest, decimal, m_separator, m_numbers);
        m_position += ahead.size() - rest.size();
        return m_numbers;
    }

private:
    char peek() const { return atEnd() ? '\0' : m_text[m_position]; }

    void skipSpaces()
    {
        while (peek() == ' ' || (peek() == '\t' && m_separator == ' '))
            ++m_position;
    }

    std::string_view plainField()
    {
        const char separator = m_separator;
        const char other = separator == ' ' ? '\t' : separator;
        const std::string_view rest(m_text.data() + m_position, m_text.size() - m_position);
        std::size_t size = 0;
        while (size < rest.size() && rest[size] != separator && rest[size] != other && !isLineEnd(rest[size]))
            ++size;
        m_position += size;
        return {rest.data(), size};
    }

    std::string_view quotedField()
    {
        m_field.clear();
        do {
            const std::size_t start = ++m_position;
            const std::size_t close = m_text.find('"', start);
            if (close == std::string_view::npos) {
                m_hasOpenQuote = true;
                m_position = m_text.size();
                return {};
            }
            m_position = close + 1;
            m_field += m_text.substr(start, close - start + (peek() == '"' ? 1 : 0));
        } while (peek() == '"');
        return m_field += plainField();
    }

    std::string_view m_text;
    char m_separator;
    std::size_t m_position = 0;
    std::string m_field;
    std::vector<ShortNumber> m_numbers;
    bool m_hasOpenQuote = false;
};

/// Visits the first records: a few at least, and about `fields` fields in all.
template <typename Visit>
void sample(std::string_view text, char separator, int fields, Visit visitRecord)
{
    constexpr int fewestRecords = 30;
    constexpr std::size_t mostBytes = 8 << 20;
    Splitter splitter(text.substr(0, mostBytes), separator);
    std::vector<std::string> record;
    for (int records = 0; !splitter.atEnd() && (records < fewestRecords || fields > 0); ++records) {
        record.clear();
        fields -= splitter.readRecord([&](int, std::string_view field) { record.emplace_back(field); });
        visitRecord(record);
    }
}

/// The separator that cuts out the most numbers.
char detectSeparator(std::string_view text)
{
    char best = ',';
    std::ptrdiff_t mostNumbers = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::ptrdiff_t numbers = 0;
        sample(text, separator, 500, [&](const std::vector<std::string>& record) {
            if (record.size() > 1)
                numbers += std::ranges::count_if(record, [](const std::string& field) {
                    return parseNumber(field, '.') || parseNumber(field, ',');
                });
        });
        // Labels and grouped thousands are full of spaces.
        if (numbers > (separator == ' ' ? 2 * mostNumbers : mostNumbers)) {
            mostNumbers = numbers;
            best = separator;
        }
    }
    return best;
}

/// Whether a point, or a comma that need not be a separator, stands between two digits anywhere.
bool hasMarkedNumber(std::string_view text, char separator)
{
    constexpr auto npos = std::string_view::npos;
    if (text.find('.') == npos && text.find(separator == ',' ? '"' : ',') == npos)
        return false;
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    bool isQuoted = false;
    for (std::size_t i = 0; i + 1 < text.size(); ++i) {
        isQuoted = isQuoted != (text[i] == '"');
        const bool isMark = text[i] == '.' || (text[i] == ',' && (isQuoted || separator != ','));
        if (isMark && i > 0 && isDigit(text[i - 1]) && isDigit(text[i + 1]))
            return true;
    }
    return false;
}

/// The first records mostly settle it, but a list may begin with a long run of zeros or whole numbers.
DecimalVote::Verdict detectDecimal(std::string_view text, char separator, const JobControl& control)
{
    DecimalVote vote;
    sample(text, separator, 100'000, [&](const std::vector<std::string>& record) {
        for (const std::string& field : record)
            vote.count(field);
    });
    if (vote.hasEvidence() || !hasMarkedNumber(text, separator))
        return vote.verdict(separator);

    vote = {};
    constexpr int enough = 100'000;
    int fieldsSinceEvidence = 0;
    for (Splitter splitter(text, separator); !splitter.atEnd() && fieldsSinceEvidence < enough;) {
        control.check();
        const int fields = splitter.readRecord([&](int, std::string_view field) { vote.count(field); });
        fieldsSinceEvidence += vote.hasEvidence() ? fields : 0;
    }
    return vote.verdict(separator);
}

/// R, and any file separated by spaces, has no field above the row labels. Returns such a header's row, or -1.
int headerWithoutCorner(std::string_view text, char separator)
{
    std::vector<std::vector<std::string>> records;
    sample(text, separator, 0, [&](const std::vector<std::string>& record) {
        if (record.size() > 1 || !record.front().empty() || records.size() < 10)
            records.push_back(record);
    });
    while (!records.empty() && records.back().size() == 1)
        records.pop_back();

    auto body = std::ssize(records) - 1;
    while (body > 0 && records[body - 1].size() == records.back().size())
        --body;
    if (body < 1 || body + 2 > std::ssize(records))
        return -1;
    const std::vector<std::string>& header = records[body - 1];
    const bool isOneShort = header.size() > 1 && header.size() + 1 == records[body].size();
    if (!isOneShort || header.front().empty() || header[1] == records[body].front())
        return -1;

    // A first row of flows that has lost a field is no header.
    const auto isNumber = [](const std::string& field) { return parseNumber(field, '.') || parseNumber(field, ','); };
    return header.front() == records[body].front() || !isNumber(header.back()) ? static_cast<int>(body) - 1 : -1;
}

/// Eurostat's own TSV packs the keys into the first field, as in "unit,induse,prod_na,geo\TIME_PERIOD", and puts
/// flags after the numbers, as in "12.3 e". Returns it as plain TSV, or nothing for any other text.
std::optional<std::string> unpackedEurostat(std::string_view text)
{
    const std::string_view head = text.substr(0, text.find_first_of("\t\r\n"));
    if (head.find('\\') == std::string_view::npos || std::ranges::count(head, ',') < 2 ||
        !text.substr(head.size()).starts_with('\t') || head.find(' ') != std::string_view::npos)
        return std::nullopt;
    std::string plain;
    bool isInKeys = true;
    bool isInFlags = false;
    for (const char c : text) {
        isInFlags = !isInKeys && !isLineEnd(c) && c != '\t' && (isInFlags || (c == ' ' && plain.back() != '\t'));
        if (!isInFlags)
            plain += isInKeys && c == ',' ? '\t' : c;
        isInKeys = isLineEnd(c) || (isInKeys && c != '\t');
    }
    return plain;
}

std::int64_t countOf(char wanted, std::string_view text)
{
    // With a counter as narrow as the letters, the compiler takes many at a time.
    constexpr std::size_t run = 240;
    std::int64_t count = 0;
    for (; text.size() >= run; text.remove_prefix(run)) {
        std::uint8_t inRun = 0;
        for (std::size_t i = 0; i < run; ++i)
            inRun = static_cast<std::uint8_t>(inRun + (text[i] == wanted ? 1 : 0));
        count += inRun;
    }
    return count + std::ranges::count(text, wanted);
}

/// Refuses what is plainly past the limits or the memory, before its cells take any. Returns how many there are at
/// most, or 0 if that is not known.
std::int64_t checkSize(std::string_view text, char separator)
{
    constexpr int roomForLabelsAndTotals = 500;
    std::int64_t width = 0;
    std::int64_t fields = 0;
    std::int64_t longFields = 0;
    sample(text, separator, 0, [&](const std::vector<std::string>& record) {
        width = std::max<std::int64_t>(width, std::ssize(record));
        fields += std::ssize(record);
        longFields += std::ranges::count_if(record, [](const std::string& field) {
            return !field.empty() && !ShortNumber::parse(field, '.') && !ShortNumber::parse(field, ',');
        });
    });
    const std::int64_t lines = std::max(countOf('\n', text), countOf('\r', text));
    if (std::min(width, lines) > limits::sectors + roomForLabelsAndTotals)
        throw UserError(Text::tr("The file has %1 rows and %2 columns, and the limit is %3 sectors.")
                            .arg(Text::number(static_cast<double>(lines)), Text::number(static_cast<double>(width)),
                                 Text::number(limits::sectors)));
    if (separator == ' ' || fields == 0)
        return 0;
    const std::int64_t separators = countOf(separator, text);
    if (std::ssize(text) > limits::cells)
        Grid::checkCellCount(separators);

    // The grid would notice too, but only once the memory is gone, and without knowing the need.
    const std::int64_t cells = separators + std::min<std::int64_t>(lines, limits::rows) + 2;
    MemoryNeed{.bytes = 4 * cells + 8 * cells * longFields / fields, .held = std::ssize(text)}.require();
    return cells;
}

/// Undoes what keeps a spreadsheet from taking a label as a formula or a number: '=1+1 and ="01".
std::string_view unguarded(std::string_view field)
{
    if (!field.starts_with('=') && !field.starts_with('\''))
        return field;
    if (field.size() > 3 && field.starts_with("=\"") && field.ends_with('"'))
        return field.substr(2, field.size() - 3);
    const std::size_t first = field.find_first_not_of('\'');
    if (first != 0 && first != std::string_view::npos &&
        std::string_view("=+-@").find(field[first]) != std::string_view::npos)
        return field.substr(1);
    return field;
}

} // namespace

Workbook readDelimited(std::string_view text, TextFormat format, const JobControl& control, std::int64_t cellsElsewhere)
{
    const std::optional<std::string> eurostat = unpackedEurostat(text);
    if (eurostat)
        text = *eurostat;

    // Excel's way to name the separator. The line is not a row of the sheet.
    const std::string_view firstLine = text.substr(0, text.find_first_of("\r\n"));
    if (const std::string_view line = firstLine.substr(firstLine.starts_with('"') ? 1 : 0);
        line.starts_with("sep=") && line.size() > 4) {
        if (format.separator == 0)
            format.separator = line[4];
        text.remove_prefix(
            std::min(text.size(), firstLine.size() + (text.substr(firstLine.size()).starts_with("\r\n") ? 2 : 1)));
    }

    Workbook workbook;
    if (format.separator == 0)
        format.separator = detectSeparator(text);
    const std::int64_t mostCells = checkSize(text, format.separator);
    if (format.decimal == 0) {
        const DecimalVote::Verdict verdict = detectDecimal(text, format.separator, control);
        format.decimal = verdict.decimal;
        for (const QString& note : verdict.notes())
            workbook.sheetNotes.push_back({0, note, true});
    }

    Grid& grid = workbook.sheets.emplace_back();
    grid.hasFixedRecords = true;
    grid.cellsElsewhere = cellsElsewhere;
    grid.reserve(mostCells);
    const int indentedRow = headerWithoutCorner(text, format.separator);
    Splitter splitter(text, format.separator);
    for (int row = 0; !splitter.atEnd(); ++row) {
        if (row % 16 == 0)
            control.advance(splitter.shareRead());
        const int indent = row == indentedRow ? 1 : 0;
        const auto appendField = [&](int column, std::string_view field) {
            appendText(grid, row, column + indent, unguarded(field), format.decimal);
        };
        const auto appendNumbers = [&](int column) {
            const std::span<const ShortNumber> numbers = splitter.takeNumbers(format.decimal);
            grid.append(row, column + indent, numbers);
            return static_cast<int>(numbers.size());
        };
        const int fields = splitter.readRecord(appendField, appendNumbers);
        if (splitter.hasOpenQuote())
            throw UserError(
                Text::tr("The quotation mark that opens cell %1 is never closed. The file may be cut short.")
                    .arg(cellName(row, fields - 1)));
    }
    workbook.textFormat = std::move(format);
    return workbook;
}

} // namespace triangulum
