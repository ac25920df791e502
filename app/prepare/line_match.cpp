#include "app/prepare/line_match.h"

#include "app/import/layout/label_text.h"
#include "app/prepare/shared_prefix.h"

#include <QMultiHash>

#include <algorithm>
#include <numeric>

namespace triangulum {
namespace {

QStringList folded(QStringList labels)
{
    for (QString& label : labels)
        label = foldLabel(label);
    return labels;
}

struct Side {
    QStringList codes;
    QStringList names;
    QStringList labels;
    bool isNumbered = true; ///< The codes are 1, 2, 3 and so on, and say no more than the position.

    explicit Side(const std::vector<Sector>& lines)
    {
        for (const Sector& line : lines) {
            codes << line.code;
            names << line.name;
            labels << line.label();
            isNumbered = isNumbered && line.code.toInt() == codes.size();
        }
    }
    bool isUnlabelled() const { return isNumbered && codes == names; }
};

/// Pairs the lines that are still free and have a key that no other free line has.
void pairBy(const QStringList& ofUse, const QStringList& ofSupply, LineMatch& match)
{
    QMultiHash<QString, int> own;
    QMultiHash<QString, int> theirs;
    for (int i = 0; i < ofUse.size(); ++i)
        if (match.partners[i] < 0)
            own.insert(ofUse[i], i);
    for (const int line : match.spare)
        theirs.insert(ofSupply[line], line);
    for (const QString& key : own.uniqueKeys()) {
        if (own.count(key) == 1 && theirs.count(key) == 1) {
            match.partners[own.value(key)] = theirs.value(key);
            std::erase(match.spare, theirs.value(key));
        }
    }
}

/// A line that follows a pair, and is spelt nearly like the one that follows it in the other table.
void pairNeighbours(const Side& use, const Side& supply, LineMatch& match)
{
    for (int i = 0; i < use.names.size(); ++i) {
        const int next = i == 0 ? 0 : match.partners[i - 1] + 1;
        if (match.partners[i] >= 0 || (i > 0 && next == 0) || !std::ranges::binary_search(match.spare, next))
            continue;
        const bool isWords = std::ranges::none_of(use.names[i], [](QChar c) { return c.isDigit(); });
        if (use.labels[i] == supply.labels[next] || (isWords && areAlike(use.names[i], supply.names[next]))) {
            match.partners[i] = next;
            std::erase(match.spare, next);
            if (use.labels[i] != supply.labels[next])
                match.doubtful.push_back(i);
        }
    }
}

} // namespace

LineMatch matchLines(const std::vector<Sector>& ofUse, const std::vector<Sector>& ofSupply)
{
    const Side use(ofUse);
    const Side supply(ofSupply);
    LineMatch match{std::vector(ofUse.size(), -1), std::vector<int>(ofSupply.size())};
    std::iota(match.spare.begin(), match.spare.end(), 0);
    if (use.labels == supply.labels || use.isUnlabelled() || supply.isUnlabelled()) {
        if (ofUse.size() == ofSupply.size())
            return {.partners = match.spare, .isByPosition = use.codes != supply.codes};
        return match;
    }

    pairBy(use.labels, supply.labels, match);
    pairBy(folded(use.labels), folded(supply.labels), match);
    // A code that has another line's name in the other table is not the same code, so names are tried before codes.
    pairBy(folded(use.names), folded(supply.names), match);
    const std::vector<int> byName = match.partners;
    const auto keepsItsPlace = [&](const int& partner) { return partner < 0 || partner == &partner - byName.data(); };
    if (!use.isNumbered || !supply.isNumbered || std::ranges::all_of(byName, keepsItsPlace)) {
        pairBy(use.codes, supply.codes, match);
        for (const QStringList& own : {use.codes, withoutSharedPrefix(use.codes)})
            for (const QStringList& theirs : {supply.codes, withoutSharedPrefix(supply.codes)})
                pairBy(folded(own), folded(theirs), match);
    }
    for (int i = 0; i < use.names.size(); ++i) {
        const int partner = match.partners[i];
        if (partner >= 0 && byName[i] < 0 && use.names[i] != use.codes[i] &&
            supply.names[partner] != supply.codes[partner] && !areAlike(use.names[i], supply.names[partner]))
            match.doubtful.push_back(i);
    }
    pairNeighbours(use, supply, match);
    return match;
}

} // namespace triangulum
