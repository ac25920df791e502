#pragma once

#include "app/import/grid.h"

#include <QStringList>

namespace triangulum {

/// Without the spaces of any width around it.
std::string_view trimmed(std::string_view text);

/// Reads a finite number from UTF-8. `decimal` is '.' or ','; the other one, spaces and apostrophes may group the
/// thousands. A negative may have any minus sign, or stand in brackets.
std::optional<double> parseNumber(std::string_view text, char decimal);

/// True for the usual marks for nothing: runs of dots or dashes, ":", "NA" and "n/a".
bool isNilMark(std::string_view text);

/// Appends a cell that the file gives as text, as whatever kind it turns out to be.
void appendText(Grid& grid, int row, int column, std::string_view text, char decimal);

/// Works out the decimal mark from the numbers of a file.
class DecimalVote
{
public:
    /// Returns whether the field is a number that could be read either way.
    bool count(std::string_view field);

    /// Whether any field so far is a number with only one of the marks.
    bool hasEvidence() const { return m_point.certain + m_comma.certain > 0; }

    struct Verdict {
        char decimal = '.';
        std::string doubtful; ///< A number that could be read either way, if nothing in the file settles it.

        /// A warning about that number, if there is one.
        QStringList notes() const;
    };

    /// `separator` is the file's field separator, or 0.
    Verdict verdict(char separator) const;

private:
    struct Mark {
        std::int64_t certain = 0; ///< Fields that are numbers only with this as the decimal mark.
        int doubtful = 0;         ///< Fields such as 1.234, where this may be either.
        std::string example;
    };

    Mark m_point;
    Mark m_comma;
    int m_shortWholes = 0;
    int m_longWholes = 0;
};

} // namespace triangulum
