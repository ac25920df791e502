#pragma once

#include "app/base/job_control.h"
#include "app/import/grid.h"

#include <QStringList>

namespace triangulum {

/// One column of a list of records, with its values numbered in the order of their first appearance.
struct Field {
    int column = 0;
    QString heading;
    QStringList values;     ///< Empty if there are too many for a key.
    std::vector<int> ofRow; ///< For each record.
    bool isNumbers = false;
    bool isWhole = true;
};

/// One end of a flow: a code, perhaps with a name and a region beside it.
struct Party {
    const Field* code = nullptr;
    const Field* name = nullptr;
    const Field* region = nullptr;
};

/// A list of records with a supplier, a user and a value each, and perhaps further keys such as the year.
struct LongForm {
    std::vector<int> rows;
    std::vector<Field> fields; ///< The pointers below lead here, so it is moved and never copied.
    Party supplier;
    Party user;
    bool isDirectionKnown = false; ///< From the headings or the codes, and not just from the order of the fields.
    std::vector<const Field*> keys;
    std::vector<const Field*> values;
    QString fault; ///< Set if a flow is given twice.
};

/// How the fields of the supplier and the user are known: by the codes that they share, or by their headings.
enum class Parties { SameCodes, ProductAndIndustry };

/// Returns nothing if the grid is no such list.
std::optional<LongForm> findLongForm(const Grid& grid, const JobControl& control, Parties parties = Parties::SameCodes);

/// For each value of a code field, the spelling in which it meets those of the other.
QStringList commonSpellings(const Field& field, const Field& other);

} // namespace triangulum
