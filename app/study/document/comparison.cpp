#include "app/study/document/comparison.h"

#include "app/study/document/study.h"
#include "solverlib/analysis/rank_correlation.h"

#include <QFileInfo>

namespace triangulum {
namespace {

std::vector<Compared> copiesOf(const Study& study, const std::vector<OrderingId>& ids, Convention convention)
{
    std::vector<Compared> items;
    items.reserve(ids.size());
    for (const OrderingId id : ids)
        items.emplace_back(*study.tableOf(id), *study.ordering(id), convention);
    return items;
}

/// A short word such as "DOM" or "2014" tells a table from the others of its file, but not from those of another.
QString nameWithFile(const StudyTable& table)
{
    constexpr int longestTag = 8;
    const QString file = QFileInfo(table.recipe.path).completeBaseName();
    const QString tag = table.table->name.section(u',', 0, 0);
    const bool isTag = tag.size() <= longestTag && !tag.contains(u' ') && tag != file;
    return isTag && !file.isEmpty() ? QStringLiteral("%1 %2").arg(file, table.name()) : table.name();
}

double flowShareOf(const StudyTable& table, const std::vector<int>& sectors)
{
    if (std::ssize(sectors) == table.table->size())
        return 1;
    const Matrix& weights = *table.weights;
    double sum = 0;
    // A world table has a few sectors without flows, and far too many others to add up at each step of a run.
    if (10 * (weights.size() - std::ssize(sectors)) < weights.size()) {
        std::vector<bool> isIn(weights.size());
        for (const int sector : sectors)
            isIn[sector] = true;
        for (int out = 0; out < weights.size(); ++out)
            for (int other = 0; other < weights.size() && !isIn[out]; ++other)
                sum += other == out ? 0 : weights(out, other) + (isIn[other] ? weights(other, out) : 0);
        return table.problem.linearity(table.problem.offDiagonal() - sum).value_or(0);
    }
    for (const int supplier : sectors)
        for (const int user : sectors)
            sum += supplier == user ? 0 : weights(supplier, user);
    return table.problem.linearity(sum).value_or(0);
}

std::vector<TablePtr> tablesOf(const std::vector<Compared>& items)
{
    std::vector<TablePtr> tables(items.size());
    std::ranges::transform(items, tables.begin(), [](const Compared& item) { return item.table->table; });
    return tables;
}

} // namespace

Compared::Compared(const StudyTable& of, const NamedOrdering& chosen, Convention shownAs)
    : table(std::make_shared<const StudyTable>(of)),
      ordering(&table->orderings[&chosen - of.orderings.data()]),
      convention(shownAs)
{
}

bool canShareScale(const Compared& first, const Compared& second)
{
    // On one scale, a small economy would fade beside a large one.
    const double own = first.table->problem.offDiagonal();
    const double other = second.table->problem.offDiagonal();
    return first.table->quantity() == second.table->quantity() &&
           std::max(std::abs(own), std::abs(other)) <= 2 * std::min(std::abs(own), std::abs(other));
}

Comparison::Comparison(std::vector<Compared> orderings, Scope scope)
    : items(std::move(orderings)), match(tablesOf(items))
{
    for (int place = match.count() - 1; place >= 0 && scope == Scope::SectorsWithFlows; --place) {
        const auto setsApart = [&](const Compared& item) {
            return item.table->isApart(match.shared[&item - items.data()][place]);
        };
        if (std::ranges::none_of(items, setsApart))
            continue;
        apart.prepend(items.front().table->table->sectors[match.shared.front()[place]].label());
        for (std::vector<int>& sectors : match.shared)
            sectors.erase(sectors.begin() + place);
    }
    const bool spansFiles = std::ranges::any_of(
        items, [&](const Compared& item) { return item.table->recipe.path != items.front().table->recipe.path; });
    const bool isEachAlone = std::ranges::all_of(items, [&](const Compared& item) {
        return std::ranges::count(items, item.table->id, [](const Compared& other) { return other.table->id; }) == 1;
    });
    for (Compared& item : items) {
        flowShares.push_back(flowShareOf(*item.table, match.shared[ranks.size()]));
        ranks.push_back(withoutGaps(match.ranksIn(ranks.size(), item.convention.turned(*item.ordering->order))));
        const QString name = spansFiles ? nameWithFile(*item.table) : item.table->name();
        item.title =
            isEachAlone ? name : (spansTables() ? name + QStringLiteral(", ") : QString()) + item.ordering->name;
    }
}

Comparison::Comparison(const Study& study, const std::vector<OrderingId>& ids, Convention convention)
    : Comparison(copiesOf(study, ids, convention))
{
}

QStringList Comparison::titles() const
{
    QStringList titles;
    for (const Compared& item : items)
        titles << item.title;
    return titles;
}

bool Comparison::spansTables() const
{
    return std::ranges::any_of(items, [&](const Compared& item) { return item.table->id != items.front().table->id; });
}

std::vector<Sector> Comparison::commonSectors() const
{
    std::vector<Sector> sectors;
    for (const int sector : match.shared.front())
        sectors.push_back(items.front().table->table->sectors[sector]);
    return sectors;
}

RankCorrelation Comparison::correlation(std::size_t first, std::size_t second) const
{
    return {kendallTau(ranks[first], ranks[second]), spearmanRho(ranks[first], ranks[second])};
}

std::vector<std::vector<RankCorrelation>> Comparison::correlations() const
{
    std::vector matrix(items.size(), std::vector<RankCorrelation>(items.size()));
    for (std::size_t a = 0; a < items.size(); ++a)
        for (std::size_t b = a; b < items.size(); ++b)
            matrix[a][b] = matrix[b][a] = correlation(a, b);
    return matrix;
}

} // namespace triangulum
