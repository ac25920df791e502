#pragma once

#include <QString>

#include <vector>

namespace triangulum {

constexpr int classesPerDivision = 100;

/// Classes by their four digits, both ends included: division 10 is 1000 to 1099, and its group 10.2 is 1020 to 1029.
struct ClassRange {
    int first = 0;
    int last = 0;
};

/// What a text says if it starts with a code of ISIC Rev. 4, NACE Rev. 2 or the CPA. One code proves nothing: see
/// activitiesOf() for a whole list.
struct ActivityCode {
    enum class Reading {
        None,
        Impossible, ///< It looks like a code, but has no such division or section, or the wrong letter for its number.
        Possible
    };

    Reading reading = Reading::None;
    std::vector<ClassRange> stated;
    std::vector<ClassRange> partOf;  ///< It is an unknown part of these, as C20A is of division 20.
    std::vector<ClassRange> between; ///< What 05_09 holds if it is a range, and not a pair.
    bool hasNumber = false;
    QChar confirmedSection; ///< The letter, if a number of that section follows it.
    QString spelling;       ///< The code as it was written.
    QString rest;           ///< The words after it.
};

ActivityCode parseActivityCode(const QString& text);

} // namespace triangulum
