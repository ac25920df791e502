#include "app/prepare/activity_names.h"

#include "app/prepare/vocabulary.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Up to this size, a table's sectors may join any activities; from the other, they stand in their scheme's order.
constexpr qsizetype coarseTable = 45;
constexpr qsizetype fineTable = 100;
constexpr qsizetype keyLength = 2;

struct Meaning {
    DivisionSet certain;
    DivisionSet unlessListed;
    bool isInDoubt = false; ///< The name has known words, and they give no sure place.

    DivisionSet all() const { return certain | unlessListed; }
};

struct Phrase {
    QStringList words;
    bool isWholeName;
    Precedence precedence;
    Meaning meaning;
};

struct Hit {
    const Phrase* phrase;
    qsizetype start;

    qsizetype end() const { return start + phrase->words.size(); }
};

DivisionSet divisionsWritten(const char* text)
{
    DivisionSet divisions;
    for (const QString& range : QString::fromLatin1(text).split(u", "_s, Qt::SkipEmptyParts))
        divisions |= divisionsBetween(range.left(2).toInt(), range.right(2).toInt());
    return divisions;
}

/// By their first letters.
const QHash<QString, std::vector<Phrase>>& phrases()
{
    static const auto index = [] {
        QHash<QString, std::vector<Phrase>> all;
        for (const VocabularyEntry& entry : activityVocabulary()) {
            const Meaning meaning{divisionsWritten(entry.divisions), divisionsWritten(entry.unlessListed)};
            for (QString text : QString::fromLatin1(entry.phrases).split(u", "_s)) {
                const bool isWholeName = text.startsWith(u'=');
                text.remove(u'=');
                all[text.left(keyLength)].push_back({text.split(u' '), isWholeName, entry.precedence, meaning});
            }
        }
        return all;
    }();
    return index;
}

bool fits(const QString& pattern, const QString& word)
{
    if (pattern.endsWith(u'*'))
        return word.startsWith(QStringView(pattern).chopped(1));
    return word.startsWith(pattern) &&
           (word.size() == pattern.size() || (word.size() == pattern.size() + 1 && word.endsWith(u's')));
}

/// The phrases in a name, but for those that are part of a longer one.
std::vector<Hit> hitsIn(const QStringList& words)
{
    std::vector<Hit> hits;
    for (qsizetype start = 0; start < words.size(); ++start) {
        const auto candidates = phrases().find(words[start].left(keyLength));
        if (candidates == phrases().end())
            continue;
        for (const Phrase& phrase : *candidates) {
            const Hit hit{&phrase, start};
            if (hit.end() <= words.size() && (!phrase.isWholeName || phrase.words.size() == words.size()) &&
                std::equal(phrase.words.begin(), phrase.words.end(), words.begin() + start, fits))
                hits.push_back(hit);
        }
    }
    const std::vector<Hit> all = hits;
    std::erase_if(hits, [&](const Hit& hit) {
        return std::ranges::any_of(all, [&](const Hit& other) {
            return other.phrase->words.size() > hit.phrase->words.size() && other.start < hit.end() &&
                   hit.start < other.end();
        });
    });
    return hits;
}

/// True if tables are wont to put these into one sector.
bool areKindred(const DivisionSet& divisions)
{
    constexpr auto families = std::to_array<std::pair<int, int>>(
        {{1, 3},   {5, 9},   {10, 12}, {13, 15}, {16, 18}, {19, 21}, {24, 25}, {26, 27}, {29, 30}, {31, 33},
         {35, 39}, {41, 43}, {45, 47}, {49, 53}, {55, 56}, {58, 63}, {64, 66}, {69, 75}, {77, 82}, {86, 88}});
    return std::ranges::any_of(families, [&](const auto& family) {
        return (divisions & ~divisionsBetween(family.first, family.second)).none();
    });
}

Meaning meaningOf(const QString& name, bool isCoarse)
{
    static const QRegularExpression making(
        uR"(\b(manufacturing$|^manufacture (?!gas)|^fabricac|^elaborac|^herstell))"_s);
    static const DivisionSet manufacturing = divisionsBetween(10, 33);
    const QStringList words = wordsOf(name);
    std::vector<Hit> hits = hitsIn(words);
    if (!isCoarse && words.join(u' ').contains(making))
        std::erase_if(hits, [](const Hit& hit) { return (hit.phrase->meaning.all() & manufacturing).none(); });

    // A coarse table's names are lists, in which "metals and machinery" means both.
    const auto rankOf = [isCoarse](const Hit& hit) {
        const Precedence precedence = hit.phrase->precedence;
        return isCoarse && precedence == Precedence::Equipment ? Precedence::Product : precedence;
    };
    Precedence highest = Precedence::Material;
    for (const Hit& hit : hits)
        highest = std::max(highest, rankOf(hit));
    Meaning meaning;
    bool isSingle = true;
    for (const Hit& hit : hits) {
        const bool isBesideActivity =
            isCoarse && highest == Precedence::Activity && (hit.phrase->meaning.all() & manufacturing).none();
        if (rankOf(hit) != highest && !isBesideActivity)
            continue;
        isSingle = isSingle && (meaning.all().none() || meaning.certain == hit.phrase->meaning.certain);
        meaning.certain |= hit.phrase->meaning.certain;
        meaning.unlessListed |= hit.phrase->meaning.unlessListed;
    }
    const bool isSure = meaning.all().any() && (isCoarse || isSingle || areKindred(meaning.all()));
    return isSure ? meaning : Meaning{{}, {}, !hits.empty()};
}

/// In a fine table, a sector whose neighbours are all of another section was misled by a word.
void dropOutliers(std::vector<Meaning>& meanings)
{
    std::vector<std::size_t> placed;
    std::vector<DivisionSet> sections;
    for (std::size_t sector = 0; sector < meanings.size(); ++sector) {
        if (meanings[sector].all().any()) {
            placed.push_back(sector);
            sections.push_back(wholeSections(meanings[sector].all()));
        }
    }
    for (std::size_t place = 1; place + 1 < placed.size(); ++place) {
        if (sections[place - 1] == sections[place + 1] && (sections[place] & sections[place - 1]).none()) {
            meanings[placed[place]] = {{}, {}, true};
            sections[place] = sections[place - 1];
        }
    }
}

/// Tables follow their scheme's order, so a few unknown names between two of one activity belong to it.
void fillGaps(std::vector<Meaning>& meanings)
{
    constexpr std::ptrdiff_t widestGap = 4;
    const auto isKnown = [](const Meaning& meaning) { return meaning.isInDoubt || meaning.all().any(); };
    for (auto before = std::ranges::find_if(meanings, isKnown); before != meanings.end();) {
        const auto after = std::find_if(before + 1, meanings.end(), isKnown);
        if (after != meanings.end() && after->certain == before->certain && after - before <= widestGap + 1 &&
            before->certain.any())
            std::fill(before + 1, after, Meaning{before->certain, {}});
        before = after;
    }
}

} // namespace

QStringList wordsOf(const QString& name)
{
    static const QRegularExpression marks(uR"(\p{Mn})"_s);
    static const QRegularExpression exception(
        uR"(\b(except\w*|excl\w*|exceto|other than|without|ohne|sauf|hors)\b[^);]*)"_s);
    static const QRegularExpression word(uR"((\p{Han}|\p{Katakana}|\p{Hiragana})+|\b\p{L}{2,}\b)"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    static const QSet<QString> small = [] {
        const QStringList words =
            u"and of the as for to in on or via with by nec de del la las el los al en por para con "
            "da do das dos aos em und von der des du et le les"_s.split(u' ');
        return QSet<QString>(words.begin(), words.end());
    }();
    QString text = name.normalized(QString::NormalizationForm_KD).toCaseFolded();
    text.remove(marks).replace(u'_', u' ').remove(exception);

    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(text)) {
        const QString found = match.captured();
        if (match.capturedLength(1) > 0) {
            for (qsizetype start = 0; start == 0 || start + 1 < found.size(); ++start)
                words << found.mid(start, 2);
        } else if (!small.contains(found)) {
            words << found;
        }
    }
    return words;
}

std::vector<DivisionSet> divisionsByName(const QStringList& names)
{
    std::vector<Meaning> meanings;
    meanings.reserve(names.size());
    for (const QString& name : names)
        meanings.push_back(meaningOf(name, names.size() <= coarseTable));
    if (names.size() >= fineTable)
        dropOutliers(meanings);
    fillGaps(meanings);

    DivisionSet listed;
    for (const Meaning& meaning : meanings)
        listed |= meaning.certain;
    std::vector<DivisionSet> divisions;
    divisions.reserve(meanings.size());
    for (const Meaning& meaning : meanings)
        divisions.push_back(meaning.certain | (meaning.unlessListed & ~listed));
    return divisions;
}

} // namespace triangulum
