#include "app/import/formats/instance_reader.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/number_text.h"
#include "app/import/limits.h"

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

constexpr auto npos = std::string_view::npos;

std::string_view takeUpTo(std::string_view& text, std::string_view ends)
{
    const std::string_view taken = text.substr(0, text.find_first_of(ends));
    text = trimmed(text.substr(taken.size()));
    return taken;
}

std::string_view takeWord(std::string_view& text)
{
    return takeUpTo(text, " \t\r\n");
}

std::string_view takeLine(std::string_view& text)
{
    return trimmed(takeUpTo(text, "\r\n"));
}

std::optional<double> parseSize(std::string_view word)
{
    const bool isDigits = !word.empty() && word.find_first_not_of("0123456789") == npos;
    const std::optional<double> size = isDigits ? parseNumber(word, '.') : std::nullopt;
    return size >= 1 ? size : std::nullopt;
}

struct Header {
    double size = 0;
    std::string_view title;
    std::string_view entries;
};

std::optional<Header> mitchellHeader(std::string_view text)
{
    constexpr std::string_view sizeMark = "MATSIZE is";
    constexpr std::string_view entriesMark = "The entries of the matrix:";
    if (!text.starts_with(sizeMark))
        return std::nullopt;
    std::string_view rest = trimmed(text.substr(sizeMark.size()));
    const std::optional<double> size = parseSize(takeWord(rest));
    const std::size_t entries = rest.find(entriesMark);
    if (!size || entries == npos)
        throw UserError(
            Text::tr("The file starts like one of Mitchell's instances, but ends before the entries of its matrix."));
    return Header{*size, {}, trimmed(rest.substr(entries + entriesMark.size()))};
}

double countWords(std::string_view text)
{
    double words = 0;
    for (; !text.empty(); takeWord(text))
        ++words;
    return words;
}

std::optional<Header> lolibHeader(std::string_view text, const QStringList& blanks)
{
    Header header;
    std::optional<double> size = parseSize(header.title = takeLine(text));
    constexpr std::size_t longestTitle = 500;
    if (size)
        header.title = {};
    else if (header.title.size() <= longestTitle)
        size = parseSize(takeLine(text));
    if (!size || text.empty())
        return std::nullopt;
    header.size = *size;
    header.entries = text;

    // A year alone on a title line is not a size: then the lines below are those of a delimited table.
    std::string_view line = takeLine(text);
    const double width = countWords(line);
    const bool isDelimited = line.find_first_of(",;|\t\"") != npos;
    const std::string_view first = takeWord(line);
    const bool startsWithNumber = parseNumber(first, '.') || blanks.contains(toQString(first));
    if (!startsWithNumber || (isDelimited && width != *size))
        return std::nullopt;
    if (*size > 1900 && *size < 2100 && width != *size && 2 * countWords(header.entries) < *size * *size)
        return std::nullopt;
    return header;
}

QString lineNumber(std::string_view text, std::string_view place)
{
    const std::string_view before(text.data(), place.data());
    return QString::number(1 + std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r')));
}

} // namespace

std::optional<Workbook> readInstance(std::string_view text, const JobControl& control, const QStringList& blanks)
{
    std::optional<Header> header = mitchellHeader(trimmed(text));
    if (!header)
        header = lolibHeader(trimmed(text), blanks);
    if (!header)
        return std::nullopt;
    if (header->size > limits::sectors)
        throw UserError(Text::tr("The file announces %1 sectors, and the limit is %2.")
                            .arg(Text::number(header->size), Text::number(limits::sectors)));

    Workbook workbook;
    Grid& grid = workbook.sheets.emplace_back();
    grid.isBareMatrix = true;
    const auto size = static_cast<int>(header->size);
    std::string_view rest = header->entries;
    for (int row = 0; row < size; ++row) {
        control.advance(static_cast<double>(row) / size);
        for (int column = 0; column < size; ++column) {
            if (rest.empty() || rest == header->title)
                throw UserError(
                    Text::tr(
                        "The file is cut short: it announces %1 sectors, but ends on line %2, in row %3 of the matrix.")
                        .arg(QString::number(size), lineNumber(text, rest), QString::number(row + 1)));
            const std::string_view word = takeWord(rest);
            const std::optional<double> number = parseNumber(word, '.');
            if (!number && blanks.contains(toQString(word))) {
                grid.append(row, column, CellKind::Nil, 0, word);
                continue;
            }
            if (!number || word.find(',') != npos)
                throw UserError(
                    Text::tr("Line %1 holds %2, which is not a finite number.")
                        .arg(lineNumber(text, word), Text::quoted(QString::fromUtf8(word.data(), std::ssize(word)))));
            grid.append(row, column, CellKind::Number, *number, {});
        }
    }

    // Some files repeat their title at the end.
    const bool endsWithTitle = rest == header->title;
    if (const std::string_view extra = takeWord(rest); parseNumber(extra, '.') && !endsWithTitle)
        throw UserError(
            Text::tr("The file announces %1 sectors, but has more numbers than that needs, from line %2 on.")
                .arg(QString::number(size), lineNumber(text, extra)));
    workbook.notes << Text::tr("The file is a benchmark instance, so its sectors have numbers and no names.");
    return workbook;
}

} // namespace triangulum
