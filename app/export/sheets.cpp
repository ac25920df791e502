#include "app/export/sheets.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/export/command_line.h"
#include "app/export/facts.h"
#include "app/import/layout/sector_labels.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/moves.h"
#include "app/study/document/wording.h"

using namespace Qt::StringLiterals;

namespace triangulum {

Sheet Sheet::of(const QString& name, int labelColumns, std::vector<Row> rows)
{
    const auto count = static_cast<int>(rows.size());
    return {name, count, 1, labelColumns, false, [rows = std::move(rows)](int index) { return rows[index]; }};
}

} // namespace triangulum

namespace triangulum::sheets {
namespace {

Cell cellOf(std::optional<double> value)
{
    return value && std::isfinite(*value) ? Cell(*value) : Cell();
}

Row operator+(Row left, const Row& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

/// A code and a name, or one column where the importer would make the same sectors of that.
class Labels
{
public:
    explicit Labels(const std::vector<Sector>& sectors)
    {
        QStringList names;
        for (const Sector& sector : sectors)
            names << nameOf(sector);
        m_hasCodes = !std::ranges::equal(sectorsFromLabels(names), sectors, [](const Sector& read, const Sector& own) {
            return read.code == own.code && read.name == nameOf(own);
        });
    }

    int count() const { return m_hasCodes ? 2 : 1; }
    Row of(const Sector& sector) const { return m_hasCodes ? Row{sector.code, nameOf(sector)} : Row{nameOf(sector)}; }
    Row headings() const { return m_hasCodes ? Row{u"Code"_s, u"Name"_s} : Row{u"Sector"_s}; }

private:
    /// The region stands in the code or in the name, and need not in both.
    static QString nameOf(const Sector& sector)
    {
        return sector.code.contains(sector.region) ? sector.name : sector.title();
    }

    bool m_hasCodes;
};

/// Tells runs apart without their names, which are in the user's language.
Row runLabels(const StudyTable& table, const NamedOrdering& ordering)
{
    const auto hasRun = [](const NamedOrdering& each) { return each.run.has_value(); };
    const auto number = std::count_if(table.orderings.data(), &ordering + 1, hasRun);
    return {static_cast<double>(number), toQString(ordering.run->method->id)};
}

} // namespace

Sheet matrix(const Compared& subject)
{
    return matrix(subject.table->table->sectors, subject.table->weights,
                  subject.convention.turned(*subject.ordering->order), subject.convention.isReversed());
}

Sheet matrix(const std::vector<Sector>& sectors, const std::shared_ptr<const Matrix>& weights, const Ordering& order,
             bool isReversed)
{
    const Labels labels(sectors);
    const auto rowOf = [=](int row) {
        const int rank = row - labels.count();
        Row cells = rank >= 0 ? labels.of(sectors[order[rank]]) : rank == -1 ? labels.headings() : Row(labels.count());
        for (const int user : order)
            cells.push_back(rank >= 0 ? (*weights)(order[rank], user) : labels.of(sectors[user])[row]);
        return cells;
    };
    return {u"Table"_s, labels.count() + weights->size(), labels.count(), labels.count(), true, rowOf, isReversed};
}

Sheet key(const Compared& subject)
{
    const std::vector<Sector>& sectors = subject.table->table->sectors;
    const Labels labels(sectors);
    std::vector<Row> rows{Row{u"Rank"_s} + labels.headings()};
    const std::shared_ptr<const Ordering> order = subject.convention.drawn(*subject.table, *subject.ordering);
    for (const int sector : *order)
        rows.push_back(Row{static_cast<double>(rows.size())} + labels.of(sectors[sector]));
    return Sheet::of(u"Key"_s, 1, std::move(rows));
}

Sheet ordering(const Compared& subject)
{
    const StudyTable& table = *subject.table;
    const Labels labels(table.table->sectors);
    const std::vector<SectorFlows> flows = sectorFlows(*table.weights, *subject.ordering->order);
    const auto* known = table.findings.get<Levels>();
    const Levels levels = known ? *known : Levels(*table.table, *table.weights);
    std::vector<Row> rows{Row{u"Rank"_s} + labels.headings()};
    const Ordering order = subject.convention.turned(*subject.ordering->order);
    for (const int sector : order)
        rows.push_back(Row{static_cast<double>(rows.size())} + labels.of(table.table->sectors[sector]));
    const auto addColumn = [&](const QString& heading, const std::function<std::optional<double>(int)>& valueOf) {
        rows.front().emplace_back(heading);
        for (std::size_t rank = 1; rank < rows.size(); ++rank)
            rows[rank].push_back(cellOf(valueOf(order[rank - 1])));
    };

    if (const std::optional<Grouping>& blocks = table.table->blocks) {
        rows.front().emplace_back(u"Block"_s);
        for (std::size_t rank = 1; rank < rows.size(); ++rank)
            rows[rank].emplace_back(blocks->groups[blocks->groupOf[order[rank - 1]]].label());
    }
    const InEnglish english;
    for (const SectorColumn& column : analysisColumns(table, subject.convention))
        addColumn(column.heading, [&](int sector) { return column.values[sector]; });
    addColumn(u"Sales"_s, [&](int sector) { return flows[sector].sales; });
    addColumn(u"Purchases"_s, [&](int sector) { return flows[sector].purchases; });
    addColumn(u"Forward share"_s, [&](int sector) { return flows[sector].forwardShare(); });
    addColumn(u"Backward share"_s, [&](int sector) { return flows[sector].backwardShare(); });
    if (levels.trophic.fault.isEmpty())
        addColumn(u"Trophic level"_s, [&](int sector) { return levels.trophic.values[sector]; });
    if (levels.upstreamness.fault.isEmpty())
        addColumn(u"Upstreamness"_s, [&](int sector) { return levels.upstreamness.values[sector]; });
    return Sheet::of(u"Ordering"_s, 1 + labels.count(), std::move(rows));
}

Sheet feedback(const Compared& subject)
{
    // A worksheet has 2^20 rows.
    constexpr std::size_t mostFlows = 1'000'000;
    const TablePtr table = subject.table->table;
    const Feedback found = feedbackFlows(*subject.table->weights, *subject.ordering->order, mostFlows);
    const auto rowOf = [table, found](int row) -> Row {
        if (row == 0)
            return {u"Supplier"_s, u"User"_s, u"Flow"_s, u"Share of feedback"_s};
        const auto& [supplier, user, value] = found.largest[row - 1];
        return {table->sectors[supplier].label(), table->sectors[user].label(), value,
                found.total > 0 ? Cell(value / found.total) : Cell()};
    };
    return {u"Feedback"_s, 1 + static_cast<int>(found.largest.size()), 1, 2, false, rowOf};
}

Sheet concordance(const Concordance& concordance)
{
    std::vector<Row> rows{Row(concordance.headings.begin(), concordance.headings.end())};
    for (const QStringList& line : concordance.lines)
        rows.emplace_back(line.begin(), line.end());
    return Sheet::of(u"Concordance"_s, 1, std::move(rows));
}

Sheet run(const Compared& subject)
{
    const InEnglish english;
    std::vector<Row> rows{{u"Item"_s, u"Value"_s}};
    QList<QStringList> facts = sourceFacts(*subject.table) + resultFacts(subject) + analysisSummaries(*subject.table);
    if (!subject.table->apart.empty())
        facts.push_back({Text::tr("Empty sectors"), wording::setApart(*subject.table)});
    for (const QStringList& fact : facts)
        rows.push_back({fact[0], fact[1]});
    rows.push_back({u"Command"_s, commandLineOf(subject).parts.join(u' ')});
    return Sheet::of(u"Run"_s, 1, std::move(rows));
}

QString statusOf(const RunRecord& run)
{
    const QString status = run.state == RunState::Failed
                               ? u"failed"_s
                               : toQString(statusId(run.isLive() ? Status::Stopped : run.result.status));
    return run.isConstrained() ? status + u" (constrained)"_s : status;
}

Sheet methods(const StudyTable& table)
{
    std::vector<Row> rows{{u"Run"_s, u"Method"_s, u"Seed"_s, u"Status"_s, u"Objective"_s, u"Upper bound"_s,
                           u"Linearity"_s, u"Gap"_s, u"Iterations"_s, u"Seconds"_s, u"Options"_s}};
    for (const NamedOrdering& ordering : table.orderings) {
        if (!ordering.run)
            continue;
        const RunRecord& run = *ordering.run;
        rows.push_back(runLabels(table, ordering) +
                       Row{run.method->usesSeed ? Cell(QString::number(run.settings.seed)) : Cell(), statusOf(run),
                           ordering.objective, run.result.upperBound,
                           cellOf(table.problem.linearity(ordering.objective)), table.gap(ordering.objective),
                           static_cast<double>(run.result.iterations), run.result.seconds,
                           settingFlags(*table.table, run).join(u' ')});
    }
    return Sheet::of(u"Methods"_s, 2, std::move(rows));
}

Sheet curves(const StudyTable& table)
{
    std::vector<Row> rows{
        {u"Run"_s, u"Method"_s, u"Iterations"_s, u"Seconds"_s, u"Objective"_s, u"Upper bound"_s, u"Gap"_s}};
    for (const NamedOrdering& ordering : table.orderings)
        for (const ProgressPoint& point : ordering.run ? ordering.run->curve.points() : std::vector<ProgressPoint>())
            rows.push_back(runLabels(table, ordering) + Row{static_cast<double>(point.iterations), point.seconds,
                                                            point.objective, point.upperBound,
                                                            table.gap(point.objective)});
    return Sheet::of(u"Convergence"_s, 2, std::move(rows));
}

Sheet ranks(const Comparison& comparison)
{
    const std::vector<Sector> sectors = comparison.commonSectors();
    const Labels labels(sectors);
    std::vector<Row> rows{labels.headings()};
    for (const QString& title : comparison.titles())
        rows.front().emplace_back(title);
    rows.front().emplace_back(u"Change"_s);
    Ordering firstOrder = identityOrdering(comparison.match.count());
    std::ranges::sort(firstOrder, {}, [&](int sector) { return comparison.ranks.front()[sector]; });
    for (const int sector : firstOrder) {
        rows.push_back(labels.of(sectors[sector]));
        for (const std::vector<int>& column : comparison.ranks)
            rows.back().emplace_back(column[sector] + 1.0);
        rows.back().emplace_back(
            static_cast<double>(comparison.ranks.back()[sector] - comparison.ranks.front()[sector]));
    }
    return Sheet::of(u"Ranks"_s, labels.count(), std::move(rows));
}

Sheet reversals(const Comparison& comparison)
{
    const Moves moves(comparison);
    if (!moves.percent)
        throw UserError(Text::tr(
            "Firm reversals need the best ordering of each table, and draws for each at the same uncertainty."));
    const std::vector<Sector> sectors = comparison.commonSectors();
    std::vector<Row> rows{{u"First table"_s, u"Second table"_s, u"A, upstream in the first"_s,
                           u"B, upstream in the second"_s, u"First: A to B"_s, u"First: B to A"_s, u"Second: A to B"_s,
                           u"Second: B to A"_s}};
    for (const Reversal& each : moves.reversals) {
        const PairFlows first = flowsBehind(comparison, each, each.from);
        const PairFlows second = flowsBehind(comparison, each, each.to);
        rows.push_back({comparison.items[each.from].title, comparison.items[each.to].title,
                        sectors[each.earlier].label(), sectors[each.later].label(), first.forward, first.back,
                        second.forward, second.back});
    }
    return Sheet::of(u"Reversals"_s, 4, std::move(rows));
}

Sheet losses(const Comparison& comparison)
{
    std::vector<Row> rows{{u"Table"_s, u"Linearity"_s, u"Best linearity"_s, u"Points lost"_s}};
    for (const Compared& item : comparison.items) {
        const std::optional<double> best = item.table->problem.linearity(item.table->bestObjective());
        rows.push_back({item.title, cellOf(item.linearity()), cellOf(best),
                        best ? Cell(100 * (*best - *item.linearity())) : Cell()});
    }
    return Sheet::of(u"Losses"_s, 1, std::move(rows));
}

Sheet correlations(const Comparison& comparison)
{
    std::vector<Row> rows{{u"First"_s, u"Second"_s, u"Kendall tau"_s, u"Spearman rho"_s, u"First linearity"_s,
                           u"Second linearity"_s, u"Sectors in common"_s, u"First share of flow"_s,
                           u"Second share of flow"_s}};
    const std::vector<Compared>& items = comparison.items;
    const auto matrix = comparison.correlations();
    for (std::size_t a = 0; a < items.size(); ++a)
        for (std::size_t b = a + 1; b < items.size(); ++b)
            rows.push_back({items[a].title, items[b].title, cellOf(matrix[a][b].kendall), cellOf(matrix[a][b].spearman),
                            cellOf(items[a].linearity()), cellOf(items[b].linearity()),
                            static_cast<double>(comparison.match.count()), comparison.flowShares[a],
                            comparison.flowShares[b]});
    return Sheet::of(u"Correlations"_s, 2, std::move(rows));
}

} // namespace triangulum::sheets
