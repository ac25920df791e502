#include "app/import/layout/long_form.h"

#include "app/base/text.h"
#include "app/import/layout/block.h"
#include "app/import/layout/label_text.h"
#include "app/import/limits.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <cmath>
#include <unordered_map>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int mostFields = 80;

/// The records start at the first row that is about as full as any near the top. Returns the header's row, or -1.
int findRecords(const Grid& grid, std::vector<int>& rows)
{
    const std::vector<int> columns = linesFromTo(0, grid.columnCount() - 1);
    const auto filled = [&](int row) {
        return grid.columnCount() - takeCensus({grid, Axis::Rows}, row, columns).empties;
    };
    int fullest = 0;
    for (int row = 0; row < std::min(grid.rowCount(), 50); ++row)
        fullest = std::max(fullest, filled(row));
    for (int row = 0; row < grid.rowCount() && fullest >= 3; ++row)
        if (rows.empty() ? 3 * filled(row) > 2 * fullest : filled(row) >= 2)
            rows.push_back(row);
    if (rows.size() < 2)
        return -1;

    // Years may head the columns of values, but then no code of the header comes again below it.
    const auto isHeading = [&](int column) {
        const auto repeats = [&](int row) { return grid.text(row, column) == grid.text(rows.front(), column); };
        return grid.kind(rows.front(), column) == CellKind::Text &&
               std::ranges::none_of(std::span(rows).subspan(1, std::min<std::size_t>(rows.size() - 1, 2000)), repeats);
    };
    const auto headsNumbers = [&](int column) {
        return grid.kind(rows[0], column) == CellKind::Text && grid.kind(rows[1], column) == CellKind::Number;
    };
    if (std::ranges::count_if(columns, isHeading) < 2 && std::ranges::none_of(columns, headsNumbers))
        return -1;
    const int header = rows.front();
    rows.erase(rows.begin());
    return header;
}

/// A role in brackets that most labels of one field have, and no other field, is no part of them: "Farms (Supply)".
void dropRoles(std::vector<Field>& fields)
{
    static const QRegularExpression inBrackets(uR"((?<=\S)[ -]*\(\p{L}+\)$)"_s);
    std::vector<QStringList> roles(fields.size());
    for (std::size_t i = 0; i < fields.size(); ++i) {
        for (const QString& label : fields[i].isNumbers ? QStringList() : fields[i].values)
            roles[i] << inBrackets.match(label).captured();
        roles[i].sort();
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
        // One that most labels have stands in the middle.
        const QString role = roles[i].value(roles[i].size() / 2);
        const auto hasRole = [&](const QStringList& list) { return list.contains(role); };
        if (roles[i].size() > 2 && 2 * roles[i].count(role) > roles[i].size() &&
            std::ranges::count_if(roles, hasRole) == 1)
            for (QString& label : fields[i].values)
                label.chop(label.endsWith(role) ? role.size() : 0);
    }
}

Field readField(const Grid& grid, const std::vector<int>& rows, int header, int column)
{
    Field field{.column = column, .heading = grid.text(header, column)};
    field.isNumbers = takeCensus({grid, Axis::Columns}, column, rows).numbers > 0 &&
                      takeCensus({grid, Axis::Columns}, column, rows).isData();
    field.isWhole = std::ranges::all_of(
        rows, [&](int row) { return grid.value(row, column) == std::rint(grid.value(row, column)); });
    QHash<QString, int> numbers;
    for (const int row : rows) {
        const QString text = grid.text(row, column).simplified();
        const auto known = numbers.constFind(text);
        field.ofRow.push_back(known == numbers.constEnd() ? *numbers.insert(text, static_cast<int>(numbers.size()))
                                                          : *known);
        if (numbers.size() > field.values.size())
            field.values << text;
        if (numbers.size() > qsizetype{2} * limits::sectors)
            return {.column = column, .heading = field.heading, .isNumbers = field.isNumbers, .isWhole = field.isWhole};
    }

    return field;
}

/// A key's values come again and again.
bool mayBeKey(const Field& field)
{
    // A column that is mostly blank holds remarks.
    const bool isSparse =
        5 * std::ranges::count(field.ofRow, field.values.indexOf(QString())) > std::ssize(field.ofRow);
    return !isSparse && field.values.size() >= 2 && 3 * field.values.size() <= 2 * std::ssize(field.ofRow);
}

/// True if the first field's value follows from the second's.
bool follows(const Field& field, const Field& from)
{
    std::vector<int> seen(from.values.size(), -1);
    for (std::size_t row = 0; row < field.ofRow.size(); ++row)
        if (const int before = std::exchange(seen[from.ofRow[row]], field.ofRow[row]);
            before >= 0 && before != field.ofRow[row])
            return false;
    return !field.ofRow.empty();
}

QStringList spelt(const Field& field, const QString& droppedPrefix)
{
    QStringList spellings;
    for (const QString& value : field.values)
        spellings << foldLabel(value.startsWith(droppedPrefix) ? value.mid(droppedPrefix.size()) : value);
    return spellings;
}

QString commonestPrefix(const Field& field)
{
    QHash<QString, int> counts;
    for (const QString& value : field.values)
        ++counts[labelPrefix(value)];
    return *std::ranges::max_element(field.values, {},
                                     [&](const QString& value) { return counts[labelPrefix(value)]; });
}

struct Meeting {
    qsizetype shared = 0;
    QStringList first;
    QStringList second;
};

Meeting meet(const Field& a, const Field& b)
{
    Meeting best{-1};
    for (const QString& prefixOfA : {QString(), labelPrefix(commonestPrefix(a))}) {
        for (const QString& prefixOfB : {QString(), labelPrefix(commonestPrefix(b))}) {
            Meeting meeting{0, spelt(a, prefixOfA), spelt(b, prefixOfB)};
            meeting.shared =
                (QSet(meeting.first.begin(), meeting.first.end()) & QSet(meeting.second.begin(), meeting.second.end()))
                    .size();
            if (meeting.shared > best.shared)
                best = std::move(meeting);
        }
    }
    return best;
}

using FieldPair = std::pair<const Field*, const Field*>;

/// The two fields that share the most values without saying the same thing; codes before names.
std::optional<FieldPair> bestPair(const std::vector<const Field*>& fields)
{
    std::optional<FieldPair> best;
    std::tuple<bool, qsizetype, qsizetype> bestMerit{};
    for (const Field* a : fields) {
        for (const Field* b : fields) {
            const bool areCodes = (!a->isNumbers || a->isWhole) && (!b->isNumbers || b->isWhole);
            if (a >= b || (!areCodes && a->values != b->values) || follows(*a, *b) || follows(*b, *a))
                continue;
            const qsizetype shared = meet(*a, *b).shared;
            // A field of amounts has so many values that some are codes by chance.
            const qsizetype chance =
                a->isNumbers && b->isNumbers ? std::max(a->values.size(), b->values.size()) / 4 : 0;
            const std::tuple merit{!a->isNumbers, shared - chance,
                                   -a->values.join(QString()).size() - b->values.join(QString()).size()};
            if (shared >= 2 && 2 * shared >= std::min(a->values.size(), b->values.size()) &&
                (!best || merit > bestMerit)) {
                best = {a, b};
                bestMerit = merit;
            }
        }
    }
    return best;
}

/// The fields that are headed so; codes before names.
std::optional<FieldPair> productAndIndustry(const std::vector<const Field*>& fields)
{
    static const QRegularExpression product = wordPattern(uR"(^(prod(uc?t|uit|ukt|_|$)|commodit|cpa|güter|tuote))"_s);
    static const QRegularExpression industry = wordPattern(uR"(^(indus|ac?tivi|nace|branch|wirtschafts|toimiala))"_s);
    const auto headed = [&](const QRegularExpression& words) {
        const Field* best = nullptr;
        for (const Field* field : fields)
            if (field->heading.contains(words) &&
                (!best || field->values.join(QString()).size() < best->values.join(QString()).size()))
                best = field;
        return best;
    };
    const FieldPair pair{headed(product), headed(industry)};
    return pair.first && pair.second && !follows(*pair.second, *pair.first) ? std::optional(pair) : std::nullopt;
}

/// Positive if the heading speaks of the supplier, negative if of the user.
int headingCue(const Field& field)
{
    static const QRegularExpression supplier(
        uR"((^|[^a-z])(from|src|row|ava|prod_?na|com|von|de)([^a-z]|$)|^(from|row)|suppl|sell|origin|source|purchased|commodit|produ[ck]t|export|liefer|zeile|tilgang|行)"_s);
    static const QRegularExpression user(
        uR"((^|[^a-z])(to|dst|col|use|ind|nach)([^a-z]|$)|^(col|tosec|toind)|user|using|induse|buy|dest|target|purchasing|purchaser|consumer|import|empf|spalte|anvendelse|列)"_s);
    const QString heading = field.heading.toLower();
    // "ind" alone is weaker than "ava" or "from" beside it.
    return (supplier.match(heading).hasMatch() ? 2 : 0) -
           (user.match(heading).hasMatch() ? (heading.contains(u"use") || heading.startsWith(u"to") ? 3 : 1) : 0);
}

void findDirection(LongForm& form)
{
    const auto demandCodes = [](const Field* field, const Field* other) -> std::ptrdiff_t {
        return !field || !other ? 0 : std::ranges::count_if(field->values, [&](const QString& value) {
            return soundsLikeFinalDemand(value) && !soundsLikeTotal(value) && !other->values.contains(value);
        });
    };
    std::ptrdiff_t cue = headingCue(*form.supplier.code) - headingCue(*form.user.code);
    for (const auto label : {&Party::code, &Party::name})
        if (cue == 0)
            cue = demandCodes(form.user.*label, form.supplier.*label) -
                  demandCodes(form.supplier.*label, form.user.*label);
    form.isDirectionKnown = cue != 0;
    if (cue < 0)
        std::swap(form.supplier, form.user);
}

/// Numbers the records so that those that agree in the field, as well as in all before, share a number.
std::size_t refine(std::vector<int>& classes, const Field& field)
{
    std::unordered_map<std::int64_t, int> numbers;
    for (std::size_t row = 0; row < classes.size(); ++row)
        classes[row] =
            numbers.try_emplace(classes[row] * field.values.size() + field.ofRow[row], static_cast<int>(numbers.size()))
                .first->second;
    return numbers.size();
}

bool isRunningNumber(const Grid& grid, const std::vector<int>& rows, int column)
{
    return rows.size() > 9 && std::ranges::adjacent_find(rows, [&](int a, int b) {
                                  return grid.value(b, column) != grid.value(a, column) + 1;
                              }) == rows.end();
}

bool isCalledValue(const Field* field)
{
    static const QRegularExpression value(uR"(^(obs_?)?values?$|^(flow|amount|wert|valor|valeur)$)"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    return field->isNumbers && value.match(field->heading).hasMatch();
}

/// Takes as keys the fields that tell apart records of the same supplier and user. Returns two that stay alike.
std::optional<std::pair<int, int>> chooseKeys(LongForm& form, std::vector<const Field*> candidates)
{
    std::vector<int> classes(form.rows.size());
    std::size_t count = 0;
    for (const Field* field : {form.supplier.code, form.supplier.region, form.user.code, form.user.region})
        count = field ? refine(classes, *field) : count;

    // The fewest values first: a field of amounts would tell every record apart, and is no key.
    std::ranges::stable_sort(candidates, {}, [](const Field* field) {
        return std::pair{field->isNumbers, field->values.size()};
    });
    for (const Field* field : candidates) {
        std::vector<int> refined = classes;
        const std::size_t refinedCount = count < classes.size() ? refine(refined, *field) : 0;
        // A flag on a few records is no key either.
        const bool isFlag =
            field->values.contains(QString()) || field->heading.startsWith(u"OBS_", Qt::CaseInsensitive);
        if (refinedCount > count && !isFlag) {
            form.keys.push_back(field);
            classes = std::move(refined);
            count = refinedCount;
        }
    }
    std::ranges::sort(form.keys);

    std::vector<int> firstRow(count, -1);
    for (std::size_t row = 0; row < classes.size(); ++row)
        if (const int earlier = std::exchange(firstRow[classes[row]], form.rows[row]); earlier >= 0)
            return std::pair{earlier, form.rows[row]};
    return std::nullopt;
}

/// Takes out of `rest` the fields that follow from the party's, and keeps the wordiest as its name.
void findName(Party& party, std::vector<const Field*>& rest)
{
    std::erase_if(rest, [&](const Field* field) {
        if (!follows(*field, *party.code))
            return false;
        const auto length = [](const Field* each) { return each->values.join(QString()).size(); };
        if (!field->isNumbers && length(field) > length(party.name ? party.name : party.code))
            party.name = field;
        return !field->isNumbers || field == party.code;
    });
}

} // namespace

QStringList commonSpellings(const Field& field, const Field& other)
{
    return &field < &other ? meet(field, other).first : meet(other, field).second;
}

std::optional<LongForm> findLongForm(const Grid& grid, const JobControl& control, Parties parties)
{
    if (grid.isBareMatrix || grid.columnCount() > mostFields)
        return std::nullopt;
    LongForm form;
    const int header = findRecords(grid, form.rows);
    if (form.rows.size() < 4)
        return std::nullopt;
    for (int column = 0; column < grid.columnCount(); ++column) {
        control.check();
        form.fields.push_back(readField(grid, form.rows, header, column));
    }

    dropRoles(form.fields);

    // Among many columns of small numbers, two will share values by chance.
    const bool mayNumbersBeCodes =
        std::ranges::count(form.fields, true, &Field::isNumbers) <= 6 && std::ssize(form.rows) > grid.columnCount();
    std::vector<const Field*> rest;
    for (const Field& field : form.fields)
        if (mayBeKey(field) && !isCalledValue(&field))
            rest.push_back(&field);
    std::vector<const Field*> codes = rest;
    std::erase_if(codes, [&](const Field* field) { return field->isNumbers && !mayNumbersBeCodes; });
    const std::optional<FieldPair> pair = parties == Parties::SameCodes ? bestPair(codes) : productAndIndustry(codes);
    if (!pair)
        return std::nullopt;

    std::tie(form.supplier.code, form.user.code) = *pair;
    findName(form.supplier, rest);
    findName(form.user, rest);
    codes = rest;
    std::erase_if(codes, [](const Field* field) { return field->isNumbers; });
    if (const std::optional<FieldPair> regions = bestPair(codes)) {
        std::tie(form.supplier.region, form.user.region) = *regions;
        std::erase_if(rest, [&](const Field* field) {
            return !field->isNumbers && (follows(*field, *regions->first) || follows(*field, *regions->second));
        });
    }
    if (parties == Parties::SameCodes)
        findDirection(form);

    const auto isKeyOfNumbers = [&](const Field* field) {
        return field->isWhole && field->values.size() * pair->first->values.size() <= std::ssize(form.rows);
    };
    std::erase_if(rest, [&](const Field* field) { return field->isNumbers && !isKeyOfNumbers(field); });
    const auto twice = chooseKeys(form, rest);
    for (const Field& field : form.fields) {
        const bool isConstant = field.values.size() == 1 && &field != &form.fields.back() && !isCalledValue(&field);
        const auto isCodeOf = [&](const Field* party) { return field.isWhole && field.ofRow == party->ofRow; };
        if (field.isNumbers && &field != pair->first && &field != pair->second && !isConstant &&
            (isCalledValue(&field) || (!isCodeOf(pair->first) && !isCodeOf(pair->second))) &&
            !isRunningNumber(grid, form.rows, field.column) && std::ranges::count(form.keys, &field) == 0)
            form.values.push_back(&field);
    }
    if (std::ranges::any_of(form.values, isCalledValue))
        std::erase_if(form.values, [](const Field* field) { return !isCalledValue(field); });

    std::vector<int> tableOfRow(form.rows.size());
    std::size_t tables = 1;
    for (const Field* key : form.keys)
        tables = refine(tableOfRow, *key);
    // Figures that happen to share values make many tables of a few records each.
    const bool hasNumberCodes = pair->first->isNumbers || pair->second->isNumbers;
    const bool isThin = 2 * form.rows.size() < 3 * tables * (hasNumberCodes ? pair->first->values.size() : 2);
    if (form.values.empty() || isThin || (pair->first->isNumbers && twice))
        return std::nullopt;
    if (twice)
        form.fault = Text::tr("Rows %1 and %2 give the same flow, and no field tells them apart. To take their sum, "
                              "tick “Add up repeated records”, or give --add-repeats.")
                         .arg(twice->first + 1)
                         .arg(twice->second + 1);
    return form;
}

} // namespace triangulum
