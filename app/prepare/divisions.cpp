#include "app/prepare/divisions.h"

#include "app/base/text.h"
#include "app/prepare/disjoint_sets.h"

#include <QStringList>

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr auto sections = std::to_array<Section>({
    {u'A', 1, 3, QT_TRANSLATE_NOOP("Classification", "Agriculture, forestry and fishing")},
    {u'B', 5, 9, QT_TRANSLATE_NOOP("Classification", "Mining and quarrying")},
    {u'C', 10, 33, QT_TRANSLATE_NOOP("Classification", "Manufacturing")},
    {u'D', 35, 35, QT_TRANSLATE_NOOP("Classification", "Electricity and gas")},
    {u'E', 36, 39, QT_TRANSLATE_NOOP("Classification", "Water and waste")},
    {u'F', 41, 43, QT_TRANSLATE_NOOP("Classification", "Construction")},
    {u'G', 45, 47, QT_TRANSLATE_NOOP("Classification", "Trade")},
    {u'H', 49, 53, QT_TRANSLATE_NOOP("Classification", "Transport and storage")},
    {u'I', 55, 56, QT_TRANSLATE_NOOP("Classification", "Accommodation and food services")},
    {u'J', 58, 63, QT_TRANSLATE_NOOP("Classification", "Information and communication")},
    {u'K', 64, 66, QT_TRANSLATE_NOOP("Classification", "Finance and insurance")},
    {u'L', 68, 68, QT_TRANSLATE_NOOP("Classification", "Real estate")},
    {u'M', 69, 75, QT_TRANSLATE_NOOP("Classification", "Professional and technical services")},
    {u'N', 77, 82, QT_TRANSLATE_NOOP("Classification", "Administrative and support services")},
    {u'O', 84, 84, QT_TRANSLATE_NOOP("Classification", "Public administration and defence")},
    {u'P', 85, 85, QT_TRANSLATE_NOOP("Classification", "Education")},
    {u'Q', 86, 88, QT_TRANSLATE_NOOP("Classification", "Health and social work")},
    {u'R', 90, 93, QT_TRANSLATE_NOOP("Classification", "Arts and recreation")},
    {u'S', 94, 96, QT_TRANSLATE_NOOP("Classification", "Other services")},
    {u'T', 97, 98, QT_TRANSLATE_NOOP("Classification", "Households as producers")},
    {u'U', 99, 99, QT_TRANSLATE_NOOP("Classification", "Extraterritorial bodies")},
});

struct NamedRun {
    int first;
    int last;
    const char* name;
};

/// The divisions that are not a whole section, each after the usual aggregate that starts with it.
constexpr auto namedRuns = std::to_array<NamedRun>({
    {1, 1, QT_TRANSLATE_NOOP("Classification", "Agriculture")},
    {2, 2, QT_TRANSLATE_NOOP("Classification", "Forestry")},
    {3, 3, QT_TRANSLATE_NOOP("Classification", "Fishing")},
    {5, 8, QT_TRANSLATE_NOOP("Classification", "Mining and extraction")},
    {5, 5, QT_TRANSLATE_NOOP("Classification", "Coal mining")},
    {6, 6, QT_TRANSLATE_NOOP("Classification", "Oil and gas extraction")},
    {7, 7, QT_TRANSLATE_NOOP("Classification", "Metal ore mining")},
    {8, 8, QT_TRANSLATE_NOOP("Classification", "Other mining")},
    {9, 9, QT_TRANSLATE_NOOP("Classification", "Mining support")},
    {10, 12, QT_TRANSLATE_NOOP("Classification", "Food, beverages and tobacco")},
    {10, 10, QT_TRANSLATE_NOOP("Classification", "Food")},
    {11, 11, QT_TRANSLATE_NOOP("Classification", "Beverages")},
    {12, 12, QT_TRANSLATE_NOOP("Classification", "Tobacco")},
    {13, 15, QT_TRANSLATE_NOOP("Classification", "Textiles, clothing and leather")},
    {13, 13, QT_TRANSLATE_NOOP("Classification", "Textiles")},
    {14, 14, QT_TRANSLATE_NOOP("Classification", "Clothing")},
    {15, 15, QT_TRANSLATE_NOOP("Classification", "Leather")},
    {16, 18, QT_TRANSLATE_NOOP("Classification", "Wood, paper and printing")},
    {16, 16, QT_TRANSLATE_NOOP("Classification", "Wood")},
    {17, 17, QT_TRANSLATE_NOOP("Classification", "Paper")},
    {18, 18, QT_TRANSLATE_NOOP("Classification", "Printing")},
    {19, 19, QT_TRANSLATE_NOOP("Classification", "Coke and refined petroleum")},
    {20, 20, QT_TRANSLATE_NOOP("Classification", "Chemicals")},
    {21, 21, QT_TRANSLATE_NOOP("Classification", "Pharmaceuticals")},
    {22, 22, QT_TRANSLATE_NOOP("Classification", "Rubber and plastics")},
    {23, 23, QT_TRANSLATE_NOOP("Classification", "Non-metallic minerals")},
    {24, 24, QT_TRANSLATE_NOOP("Classification", "Basic metals")},
    {25, 25, QT_TRANSLATE_NOOP("Classification", "Metal products")},
    {26, 26, QT_TRANSLATE_NOOP("Classification", "Electronics and optics")},
    {27, 27, QT_TRANSLATE_NOOP("Classification", "Electrical equipment")},
    {28, 28, QT_TRANSLATE_NOOP("Classification", "Machinery")},
    {29, 29, QT_TRANSLATE_NOOP("Classification", "Motor vehicles")},
    {30, 30, QT_TRANSLATE_NOOP("Classification", "Other transport equipment")},
    {31, 33, QT_TRANSLATE_NOOP("Classification", "Furniture, other manufacturing and repair")},
    {31, 31, QT_TRANSLATE_NOOP("Classification", "Furniture")},
    {32, 32, QT_TRANSLATE_NOOP("Classification", "Other manufacturing")},
    {33, 33, QT_TRANSLATE_NOOP("Classification", "Repair and installation of machinery")},
    {36, 37, QT_TRANSLATE_NOOP("Classification", "Water and sewerage")},
    {36, 36, QT_TRANSLATE_NOOP("Classification", "Water supply")},
    {37, 39, QT_TRANSLATE_NOOP("Classification", "Sewerage and waste")},
    {37, 37, QT_TRANSLATE_NOOP("Classification", "Sewerage")},
    {38, 39, QT_TRANSLATE_NOOP("Classification", "Waste and remediation")},
    {38, 38, QT_TRANSLATE_NOOP("Classification", "Waste")},
    {39, 39, QT_TRANSLATE_NOOP("Classification", "Remediation")},
    {41, 41, QT_TRANSLATE_NOOP("Classification", "Building construction")},
    {42, 42, QT_TRANSLATE_NOOP("Classification", "Civil engineering")},
    {43, 43, QT_TRANSLATE_NOOP("Classification", "Specialised construction")},
    {45, 45, QT_TRANSLATE_NOOP("Classification", "Motor trade")},
    {46, 46, QT_TRANSLATE_NOOP("Classification", "Wholesale trade")},
    {47, 47, QT_TRANSLATE_NOOP("Classification", "Retail trade")},
    {49, 49, QT_TRANSLATE_NOOP("Classification", "Land transport")},
    {50, 50, QT_TRANSLATE_NOOP("Classification", "Water transport")},
    {51, 51, QT_TRANSLATE_NOOP("Classification", "Air transport")},
    {52, 52, QT_TRANSLATE_NOOP("Classification", "Warehousing and transport support")},
    {53, 53, QT_TRANSLATE_NOOP("Classification", "Post and couriers")},
    {55, 55, QT_TRANSLATE_NOOP("Classification", "Accommodation")},
    {56, 56, QT_TRANSLATE_NOOP("Classification", "Food services")},
    {58, 60, QT_TRANSLATE_NOOP("Classification", "Publishing, film and broadcasting")},
    {58, 58, QT_TRANSLATE_NOOP("Classification", "Publishing")},
    {59, 59, QT_TRANSLATE_NOOP("Classification", "Film and music")},
    {60, 60, QT_TRANSLATE_NOOP("Classification", "Broadcasting")},
    {61, 61, QT_TRANSLATE_NOOP("Classification", "Telecommunications")},
    {62, 62, QT_TRANSLATE_NOOP("Classification", "Computer services")},
    {63, 63, QT_TRANSLATE_NOOP("Classification", "Information services")},
    {64, 64, QT_TRANSLATE_NOOP("Classification", "Finance")},
    {65, 65, QT_TRANSLATE_NOOP("Classification", "Insurance and pensions")},
    {66, 66, QT_TRANSLATE_NOOP("Classification", "Auxiliary financial services")},
    {69, 69, QT_TRANSLATE_NOOP("Classification", "Law and accounting")},
    {70, 70, QT_TRANSLATE_NOOP("Classification", "Head offices and consultancy")},
    {71, 71, QT_TRANSLATE_NOOP("Classification", "Architecture and engineering")},
    {72, 72, QT_TRANSLATE_NOOP("Classification", "Research and development")},
    {73, 73, QT_TRANSLATE_NOOP("Classification", "Advertising and market research")},
    {74, 74, QT_TRANSLATE_NOOP("Classification", "Other professional services")},
    {75, 75, QT_TRANSLATE_NOOP("Classification", "Veterinary services")},
    {77, 77, QT_TRANSLATE_NOOP("Classification", "Rental and leasing")},
    {78, 82, QT_TRANSLATE_NOOP("Classification", "Business support services")},
    {78, 78, QT_TRANSLATE_NOOP("Classification", "Employment services")},
    {79, 79, QT_TRANSLATE_NOOP("Classification", "Travel agencies")},
    {80, 80, QT_TRANSLATE_NOOP("Classification", "Security")},
    {81, 81, QT_TRANSLATE_NOOP("Classification", "Services to buildings")},
    {82, 82, QT_TRANSLATE_NOOP("Classification", "Office support")},
    {86, 86, QT_TRANSLATE_NOOP("Classification", "Health")},
    {87, 88, QT_TRANSLATE_NOOP("Classification", "Care and social work")},
    {87, 87, QT_TRANSLATE_NOOP("Classification", "Residential care")},
    {88, 88, QT_TRANSLATE_NOOP("Classification", "Social work")},
    {90, 92, QT_TRANSLATE_NOOP("Classification", "Arts, culture and gambling")},
    {90, 90, QT_TRANSLATE_NOOP("Classification", "Arts and entertainment")},
    {91, 91, QT_TRANSLATE_NOOP("Classification", "Libraries and museums")},
    {92, 92, QT_TRANSLATE_NOOP("Classification", "Gambling")},
    {93, 93, QT_TRANSLATE_NOOP("Classification", "Sports and recreation")},
    {94, 94, QT_TRANSLATE_NOOP("Classification", "Membership organisations")},
    {95, 95, QT_TRANSLATE_NOOP("Classification", "Repair of personal goods")},
    {96, 96, QT_TRANSLATE_NOOP("Classification", "Personal services")},
    {97, 97, QT_TRANSLATE_NOOP("Classification", "Households as employers")},
    {98, 98, QT_TRANSLATE_NOOP("Classification", "Households' production for own use")},
});

/// Writes neighbours in the classification as a range.
template <typename CodeOf>
QString inRanges(const DivisionSet& divisions, CodeOf codeOf)
{
    QStringList ranges;
    QString first;
    for (const int division : numbersOf(divisionsBetween(0, divisionLimit - 1))) {
        const QString code = codeOf(division);
        if (!divisions[division]) {
            first.clear();
        } else if (first.isEmpty()) {
            first = code;
            ranges << code;
        } else if (code != first) {
            ranges.last() = first + u'-' + code;
        }
    }
    return ranges.join(u", "_s);
}

} // namespace

const Section* sectionLettered(QChar letter)
{
    const auto* const found = std::ranges::find(sections, letter.unicode(), &Section::letter);
    return found == sections.end() ? nullptr : found;
}

const Section* sectionOf(int division)
{
    for (const Section& section : sections) {
        if (section.first <= division && division <= section.last)
            return &section;
    }
    return nullptr;
}

DivisionSet divisionsBetween(int first, int last)
{
    DivisionSet divisions;
    for (int division = first; division <= last; ++division)
        divisions[division] = sectionOf(division) != nullptr;
    return divisions;
}

DivisionSet wholeSections(const DivisionSet& divisions)
{
    DivisionSet whole;
    for (const int division : numbersOf(divisions))
        whole |= divisionsBetween(sectionOf(division)->first, sectionOf(division)->last);
    return whole;
}

std::vector<int> numbersOf(const DivisionSet& divisions)
{
    std::vector<int> numbers;
    for (int division = 0; division < divisionLimit; ++division) {
        if (divisions[division])
            numbers.push_back(division);
    }
    return numbers;
}

std::vector<DivisionSet> united(const std::vector<DivisionSet>& sets)
{
    DisjointSets joined(divisionLimit);
    std::vector<int> firsts; // 0, which is no division, for an empty set.
    for (const DivisionSet& set : sets) {
        const std::vector<int> numbers = numbersOf(set);
        firsts.push_back(numbers.empty() ? 0 : numbers.front());
        for (const int division : numbers)
            joined.join(numbers.front(), division);
    }
    std::array<DivisionSet, divisionLimit> unions;
    for (int division = 1; division < divisionLimit; ++division)
        unions[joined.setOf(division)].set(division);

    std::vector<DivisionSet> holders;
    holders.reserve(sets.size());
    for (const int first : firsts)
        holders.push_back(unions[joined.setOf(first)]);
    return holders;
}

QString codeOfDivisions(const DivisionSet& divisions)
{
    return inRanges(divisions, [](int division) { return QString::number(division).rightJustified(2, u'0'); });
}

QString codeOfSections(const DivisionSet& divisions)
{
    return inRanges(wholeSections(divisions), [](int division) { return QString(QChar(sectionOf(division)->letter)); });
}

QString nameOfDivisions(const DivisionSet& divisions)
{
    QStringList names;
    DivisionSet left = divisions;
    const auto take = [&](const auto& run) {
        const DivisionSet held = divisionsBetween(run.first, run.last);
        if ((held & left) != held)
            return;
        names << QCoreApplication::translate("Classification", run.name);
        left &= ~held;
    };
    for (const int division : numbersOf(divisions)) {
        take(*sectionOf(division));
        for (const NamedRun& run : namedRuns) {
            if (run.first == division)
                take(run);
        }
    }
    if (names.size() > 4)
        return Text::tr("%1 to %2", "the first and last of several activities").arg(names.first(), names.last());
    return names.join(u"; "_s);
}

} // namespace triangulum
