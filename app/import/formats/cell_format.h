#pragma once

#include <QString>

#include <string>

namespace triangulum {

/// What a cell's number format, such as "00.00" or "d-mmm", makes of its value.
class NumberFormat
{
public:
    NumberFormat() = default;
    explicit NumberFormat(const QString& code);

    /// One that a workbook uses by its number alone.
    static NumberFormat builtIn(int id);

    /// Of a date or a time of day, which a workbook stores as a count of days.
    bool isDate() const { return m_kind == Kind::Date; }
    QString dateText(double days, bool countsFrom1904) const;

    /// With the zeros and marks that the format adds to a code; empty if it is no format for codes.
    std::string codeText(double value) const;

private:
    enum class Kind { Quantity, Code, Date };

    Kind m_kind = Kind::Quantity;
    QString m_pattern;
    int m_decimals = 0;
};

/// With its digits as superscripts, so that a footnote's mark does not join the number before it.
QString raised(QString text);

} // namespace triangulum
