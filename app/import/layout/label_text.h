#pragma once

#include "app/table/labels.h"

#include <QRegularExpression>
#include <QString>

#include <optional>

namespace triangulum {

struct CodeAndName {
    QString code;
    QString name;
};

/// Takes "01 - Farms" or "Farms [01]" apart.
std::optional<CodeAndName> splitLabel(const QString& label);

/// "TTL_" of "TTL_01" and "D" of "D01": what one axis may put before a code. Empty if there is nothing like it.
QString labelPrefix(const QString& label);

/// True for codes of one family, such as "S00102" and "S00203", or "C" and "D".
bool areSiblingCodes(const QString& a, const QString& b);

/// True if one label looks like a shortening or a misspelling of the other.
bool areAlike(const QString& a, const QString& b);

/// Matches whatever the case and the script.
QRegularExpression wordPattern(const QString& pattern);

// Words never decide alone that a line is a sector. They settle the cases that the numbers leave open.
bool soundsLikeTotal(const QString& label);
bool soundsLikeFinalDemand(const QString& label);
bool soundsLikePrimaryInput(const QString& label); ///< Value added, imports, taxes or margins.
bool soundsLikeNoSector(const QString& label);     ///< Either of those, or a total.
bool soundsLikeValueAdded(const QString& label);
bool soundsLikeOutput(const QString& label);
bool soundsLikePart(const QString& label); ///< "of which: rents".
bool soundsLikeInstitution(const QString& label);

} // namespace triangulum
