#pragma once

#include <QString>

#include <bitset>
#include <vector>

namespace triangulum {

constexpr int divisionLimit = 100;

/// A set of the 88 divisions that ISIC Rev. 4 and NACE Rev. 2 share, by their numbers.
using Divisions = std::bitset<divisionLimit>;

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
Divisions divisionsBetween(int first, int last);

/// With the rest of every section that they touch.
Divisions wholeSections(const Divisions& divisions);

/// In rising order.
std::vector<int> numbersOf(const Divisions& divisions);

/// Unites the sets that overlap. Gives for each set the union that holds it.
std::vector<Divisions> united(const std::vector<Divisions>& sets);

/// "10-12", "05, 07-08".
QString codeOfDivisions(const Divisions& divisions);

/// "C", "D-E".
QString codeOfSections(const Divisions& divisions);

/// Short and translated.
QString nameOfDivisions(const Divisions& divisions);

} // namespace triangulum
