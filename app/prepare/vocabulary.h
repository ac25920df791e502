#pragma once

#include <span>

namespace triangulum {

/// Which phrase decides where a name has several: "grain" gives way to "flour", and both to "wholesale".
enum class Precedence { Material, Product, Equipment, Activity, Decisive };

/// Words for an activity, in English, Spanish and Portuguese, and in part in German and French.
struct VocabularyEntry {
    /// Divisions of ISIC Rev. 4, as "36-37". Those that other schemes do not part in the same way are given together.
    /// With none here or below, the words show that a sector has no sure place.
    const char* divisions;
    /// Further divisions that the words include, unless the table has a sector for them.
    const char* unlessListed;
    Precedence precedence;
    /// Separated by commas, in lower case, with no accents and none of the small words. A plural matches too. "*" ends
    /// a stem, and "=" starts what has to be the whole name.
    const char* phrases;
};

std::span<const VocabularyEntry> activityVocabulary();

} // namespace triangulum
