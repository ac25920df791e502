#include "app/prepare/activities.h"

#include "app/prepare/activity_code.h"
#include "app/prepare/sector_codes.h"
#include "app/table/labels.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <set>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Codes = std::vector<ActivityCode>;
using Reading = ActivityCode::Reading;

DivisionSet divisionsIn(const ActivityCode& code)
{
    DivisionSet divisions;
    for (const auto* ranges : {&code.stated, &code.partOf, &code.between}) {
        for (const ClassRange& range : *ranges) {
            if (range.first <= range.last)
                divisions |= divisionsBetween(range.first / classesPerDivision, range.last / classesPerDivision);
        }
    }
    return divisions;
}

/// Codes of other schemes leave many divisions out. The older revision has nothing in 46-49 or 86, and no section S.
bool coverTheEconomy(const DivisionSet& divisions)
{
    constexpr std::size_t fewest = 72;
    constexpr std::array<std::pair<int, int>, 5> landmarks{{{1, 3}, {46, 47}, {49, 49}, {86, 86}, {94, 96}}};
    return divisions.count() >= fewest && std::ranges::all_of(landmarks, [&](const auto& landmark) {
               return (divisions & divisionsBetween(landmark.first, landmark.second)).any();
           });
}

/// Australia and China also letter their sections from A to S or T, but construction is their E.
bool isMisplacedConstruction(const ActivityCode& code, const Sector& sector)
{
    static const QRegularExpression construction(u"^(. )?([ck]on?stru[cçkz]|建筑|建築|建設)"_s,
                                                 QRegularExpression::CaseInsensitiveOption);
    return sector.name.contains(construction) && (code.reading != Reading::Possible || !divisionsIn(code)[41]);
}

bool areOfTheClassification(const Codes& codes, const std::vector<Sector>& sectors)
{
    const bool areLetters = std::ranges::none_of(codes, &ActivityCode::hasNumber);
    std::size_t possible = 0;
    std::size_t impossible = 0;
    std::set<QChar> confirmed;
    DivisionSet covered;
    for (std::size_t sector = 0; sector < codes.size(); ++sector) {
        const ActivityCode& code = codes[sector];
        if (areLetters && isMisplacedConstruction(code, sectors[sector]))
            return false;
        impossible += code.reading == Reading::Impossible ? 1 : 0;
        if (code.reading != Reading::Possible)
            continue;
        ++possible;
        covered |= divisionsIn(code);
        if (!code.confirmedSection.isNull())
            confirmed.insert(code.confirmedSection);
    }
    if (5 * possible < 4 * codes.size())
        return false;
    // Letters and numbers that agree in several sections are no accident, even in a part of the economy, or beside a
    // stray code such as P51.
    if (confirmed.size() >= 3)
        return 20 * impossible <= codes.size();
    return impossible == 0 && coverTheEconomy(covered);
}

/// R writes C10-12 as C10.12 and 01 as X01. Those dots are no classes' if every one stands between two divisions.
QStringList withoutMarksOfR(QStringList texts)
{
    static const QRegularExpression start(uR"(^X(?=\d))"_s);
    static const QRegularExpression dotted(uR"((\d+)\.(\d+))"_s);
    texts.replaceInStrings(start, QString());
    const bool areRanges = std::ranges::all_of(texts, [](const QString& text) {
        const QRegularExpressionMatch match = dotted.match(text);
        const int first = match.captured(1).toInt();
        const int last = match.captured(2).toInt();
        return !match.hasMatch() || (match.capturedLength(2) == 2 && first < last && sectionOf(last));
    });
    return areRanges ? texts.replaceInStrings(dotted, uR"(\1_\2)"_s) : texts;
}

/// The places where a table may have its codes, the likeliest first.
std::array<QStringList, 3> textsOf(const std::vector<Sector>& sectors)
{
    static const QRegularExpression bracketed(uR"(^(.*?)\s*[(\[]([^()\[\]]+)[)\]]$)"_s);
    static const QRegularExpression runningNumber(uR"(^\d+[.)]? +(?=[A-Z]?\d\d))"_s);
    QStringList names;
    for (const Sector& sector : sectors)
        names << sector.name.simplified();
    QStringList bracketsFirst = names;
    return {codesOf(sectors), names.replaceInStrings(runningNumber, QString()),
            bracketsFirst.replaceInStrings(bracketed, uR"(\2: \1)"_s)};
}

std::vector<int> classesIn(const std::vector<ClassRange>& ranges)
{
    std::vector<int> classes;
    for (const ClassRange& range : ranges) {
        for (int number = range.first; number <= range.last; ++number) {
            if (sectionOf(number / classesPerDivision))
                classes.push_back(number);
        }
    }
    return classes;
}

/// Sectors do not overlap, so where a code is vague it holds at most what the other codes leave.
std::vector<int> classesOf(const ActivityCode& code, const std::vector<bool>& isStated,
                           const std::vector<bool>& isNamed)
{
    std::vector<int> classes = classesIn(code.stated);
    for (const ClassRange& gap : code.between) {
        const std::vector<int> inside = classesIn({gap});
        if (std::ranges::none_of(inside, [&](int number) { return isNamed[number]; }))
            classes.insert(classes.end(), inside.begin(), inside.end());
    }
    for (const ClassRange& whole : code.partOf) {
        std::vector<int> inside = classesIn({whole});
        if (!std::ranges::all_of(inside, [&](int number) { return isStated[number]; }))
            std::erase_if(inside, [&](int number) { return isStated[number]; });
        classes.insert(classes.end(), inside.begin(), inside.end());
    }
    std::ranges::sort(classes);
    classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
    return classes;
}

std::vector<Activity> resolved(Codes codes, const QStringList& texts, const std::vector<Sector>& sectors,
                               bool areInNames)
{
    std::vector<bool> isStated(std::size_t{divisionLimit} * classesPerDivision);
    std::vector<bool> isNamed = isStated;
    for (ActivityCode& code : codes) {
        if (code.reading != Reading::Possible)
            code = {};
        for (const int number : classesIn(code.stated))
            isStated[number] = isNamed[number] = true;
        for (const int number : classesIn(code.partOf))
            isNamed[number] = true;
    }

    static const QRegularExpression sectionLetter(uR"(^[A-Za-z](?=\d))"_s);
    std::vector<Activity> activities(codes.size());
    for (std::size_t index = 0; index < codes.size(); ++index) {
        const ActivityCode& code = codes[index];
        const Sector& sector = sectors[index];
        Activity& activity = activities[index];
        activity.classes = classesOf(code, isStated, isNamed);
        for (const int number : activity.classes)
            activity.divisions.set(number / classesPerDivision);
        activity.code = activity.classes.empty() ? texts[static_cast<qsizetype>(index)] : code.spelling;
        activity.name = areInNames || sector.code.endsWith(sector.name) ? code.rest : sector.name;
        if (!code.partOf.empty())
            activity.part = foldLabel(QString(code.spelling).remove(sectionLetter));
    }
    return activities;
}

} // namespace

std::optional<std::vector<Activity>> activitiesOf(const std::vector<Sector>& sectors)
{
    const std::array<QStringList, 3> places = textsOf(sectors);
    for (const QStringList& place : places) {
        const QStringList bare = withoutMarksOfR(withoutSharedWord(place));
        // The D of the OECD's D35T39 is no section: it is tried as one first, and then fails in every other code.
        for (const QStringList& texts : {bare, withoutSharedLetters(bare)}) {
            Codes codes;
            codes.reserve(sectors.size());
            for (const QString& text : texts)
                codes.push_back(parseActivityCode(text));
            if (areOfTheClassification(codes, sectors))
                return resolved(std::move(codes), texts, sectors, &place != places.data());
        }
    }
    return std::nullopt;
}

} // namespace triangulum
