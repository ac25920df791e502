#pragma once

#include "app/base/job_control.h"

#include <QIODevice>
#include <QString>

#include <variant>
#include <vector>

namespace triangulum {

/// Empty, a label, or a finite number. A label stays text in every format.
using Cell = std::variant<std::monostate, QString, double>;
using Row = std::vector<Cell>;

/// A table to be written, in whatever format. Its headings are English: a file must not change with the language.
struct Sheet {
    QString name;
    int rowCount = 0; ///< With the headings.
    int headingRows = 1;
    int labelColumns = 0;
    bool isMatrix = false; ///< Its rows and columns are the same sectors, so it has an upper triangle.
    std::function<Row(int)> row;
    bool isReversed = false; ///< Of a matrix: its forward flows lie below the diagonal.

    /// The first row holds the headings.
    static Sheet of(const QString& name, int labelColumns, std::vector<Row> rows);
};

struct CsvFormat {
    char separator = ',';
    char decimal = '.';

    bool operator==(const CsvFormat&) const = default;
};

/// Tabs, and the decimal mark that the user's spreadsheet expects.
CsvFormat clipboardFormat();

/// One line of delimited text, without its end. Numbers are exact. A label that a spreadsheet would run as a formula
/// gets an apostrophe, which the importer takes off again.
QString delimitedLine(const Row& row, CsvFormat format);

void writeCsv(QIODevice& file, const Sheet& sheet, CsvFormat format, const JobControl& control);
void writeXlsx(QIODevice& file, const std::vector<Sheet>& sheets, const JobControl& control);

void writeLatex(QIODevice& file, const Sheet& sheet, const JobControl& control);

} // namespace triangulum
