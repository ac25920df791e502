#pragma once

#include <QString>

#include <bitset>
#include <vector>

namespace triangulum {

constexpr int divisionLimit = 100;

/// A set of the 88 divisions that ISIC Rev. 4 and NACE Rev. 2 share, by their numbers.
using DivisionSet = std::bitset<divisionLimit>;

struct Section {
    char16_t letter;
    int first;
    int last;
    const char* name;
};

/// Null if there is no such section, or no such division.
const Section* sectionLettered(QChar letter);
const Section* sectionOf(int division);

/// Those that exist, both ends included.
DivisionSet divisionsBetween(int first, int last);

/// With the rest of every section that they touch.
DivisionSet wholeSections(const DivisionSet& divisions);

/// In rising order.
std::vector<int> numbersOf(const DivisionSet& divisions);

/// Unites the sets that overlap. Gives for each set the union that holds it.
std::vector<DivisionSet> united(const std::vector<DivisionSet>& sets);

/// "10-12", "05, 07-08".
QString codeOfDivisions(const DivisionSet& divisions);

/// "C", "D-E".
QString codeOfSections(const DivisionSet& divisions);

/// Short and translated.
QString nameOfDivisions(const DivisionSet& divisions);

} // namespace triangulum
