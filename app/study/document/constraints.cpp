#include "app/study/document/constraints.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// The sectors on a shortest path along the arcs, both ends included. There must be one.
std::vector<int> shortestPath(const std::vector<Arc>& arcs, int from, int to, int size)
{
    std::vector<int> next(size, -1);
    std::vector queue{to};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        for (const Arc arc : arcs) {
            if (arc.to == queue[head] && next[arc.from] < 0 && arc.from != to) {
                next[arc.from] = arc.to;
                queue.push_back(arc.from);
            }
        }
    }
    std::vector path{from};
    while (path.back() != to)
        path.push_back(next[path.back()]);
    return path;
}

} // namespace

std::vector<Arc> fixedPairsOf(const Constraints& constraints, int size)
{
    std::vector<Arc> arcs;
    for (const auto& [kind, sector, other] : constraints) {
        if (kind == Constraint::Kind::Before)
            arcs.push_back({sector, other});
        for (int each = 0; each < size && kind != Constraint::Kind::Before; ++each)
            if (each != sector)
                arcs.push_back(kind == Constraint::Kind::First ? Arc{sector, each} : Arc{each, sector});
    }
    return arcs;
}

QString describe(const Constraints& constraints, const Table& table)
{
    QStringList parts;
    for (const auto& [kind, sector, other] : constraints) {
        const QString name = table.sectors[sector].title();
        if (kind == Constraint::Kind::Before)
            parts << Text::tr("%1 before %2").arg(name, table.sectors[other].title());
        else
            parts << (kind == Constraint::Kind::First ? Text::tr("%1 first") : Text::tr("%1 last")).arg(name);
    }
    return parts.join(u"; "_s);
}

void checkAgainstBlocks(const Constraints& constraints, const Table& table)
{
    const auto& [groups, groupOf] = *table.blocks;
    PartialOrder closure(static_cast<int>(groups.size()));
    for (const auto [from, to] : fixedPairsOf(constraints, table.size()))
        if (groupOf[from] != groupOf[to] && !closure.fix({groupOf[from], groupOf[to]}))
            throw UserError(
                Text::tr("The constraints would split a block: %1 would have to come both before and after %2.")
                    .arg(groups[groupOf[from]].title(), groups[groupOf[to]].title()));
}

Constraints withConstraint(Constraints constraints, const Constraint& added, const Table& table)
{
    if (std::ranges::find(constraints, added) == constraints.end())
        constraints.push_back(added);
    PartialOrder closure(table.size());
    std::vector<Arc> accepted;
    for (const Arc arc : fixedPairsOf(constraints, table.size())) {
        if (closure.fix(arc)) {
            accepted.push_back(arc);
            continue;
        }
        QStringList cycle{table.sectors[arc.from].title()};
        for (const int sector : shortestPath(accepted, arc.to, arc.from, table.size()))
            cycle << table.sectors[sector].title();
        throw UserError(Text::tr("Each of these would have to come before the next: %1.").arg(cycle.join(u" → "_s)));
    }
    return constraints;
}

} // namespace triangulum
