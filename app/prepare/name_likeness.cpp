#include "app/prepare/name_likeness.h"

#include "app/prepare/activity_names.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <set>

namespace triangulum {
namespace {

constexpr qsizetype stemLength = 6;
constexpr double leastLikeness = 0.75;
constexpr double leastLead = 0.05;

QString stemOf(QString word)
{
    if (word.size() > 3 && word.endsWith(u's'))
        word.chop(1);
    return word.left(stemLength);
}

} // namespace

NameLikeness::NameLikeness(const std::vector<QStringList>& lists) : m_stemsOf(lists.size()), m_namesWith(lists.size())
{
    QHash<QString, int> numbers;
    std::vector<int> uses;
    double nameCount = 0;
    for (std::size_t list = 0; list < lists.size(); ++list) {
        for (const QString& name : lists[list]) {
            std::set<int> stems;
            for (const QString& word : wordsOf(name)) {
                const QString stem = stemOf(word);
                numbers.insert(stem, numbers.value(stem, static_cast<int>(numbers.size())));
                stems.insert(numbers[stem]);
            }
            uses.resize(numbers.size());
            std::vector<Weight>& weights = m_stemsOf[list].emplace_back();
            for (const int stem : stems) {
                weights.push_back({stem, 0});
                ++uses[stem];
            }
            ++nameCount;
        }
    }
    for (std::size_t list = 0; list < lists.size(); ++list) {
        m_namesWith[list].resize(uses.size());
        for (int name = 0; name < lists[list].size(); ++name) {
            double length = 0;
            for (Weight& weight : m_stemsOf[list][name]) {
                weight.value = std::log(1 + nameCount / uses[weight.item]);
                length = std::hypot(length, weight.value);
            }
            for (Weight& weight : m_stemsOf[list][name]) {
                weight.value /= length;
                m_namesWith[list][weight.item].push_back({name, weight.value});
            }
        }
    }
}

int NameLikeness::closest(std::size_t list, std::size_t name, std::size_t otherList) const
{
    std::vector<double> likeness(m_stemsOf[otherList].size());
    for (const Weight& stem : m_stemsOf[list][name]) {
        for (const Weight& other : m_namesWith[otherList][stem.item])
            likeness[other.item] += stem.value * other.value;
    }
    const auto best = std::ranges::max_element(likeness);
    if (best == likeness.end() || *best < leastLikeness ||
        std::ranges::count_if(likeness, [&](double value) { return value > *best - leastLead; }) > 1)
        return -1;
    return static_cast<int>(best - likeness.begin());
}

} // namespace triangulum
