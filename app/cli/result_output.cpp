#include "app/cli/result_output.h"

#include "app/base/text.h"
#include "app/cli/terminal.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/wording.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void printOrder(const StudyTable& table, const Ordering& order, Convention convention)
{
    const std::vector<SectorColumn> columns = analysisColumns(table, convention);
    QList<QStringList> rows{{Text::tr("Rank")}};
    for (const SectorColumn& column : columns)
        rows.back() << column.shortHeading;
    rows.back() << Text::tr("Sector");
    for (const int index : convention.turned(order)) {
        rows.push_back({QString::number(rows.size())});
        for (const SectorColumn& column : columns)
            rows.back() << Text::number(column.values[index], 4);
        const QString label = table.table->sectors[index].label();
        rows.back() << (table.isApart(index)
                            ? Text::tr("%1 (no flows, or next to none: it may stand anywhere)").arg(label)
                            : label);
    }
    terminal::printColumns(rows, std::string(1 + columns.size(), 'r') + 'l');
}

} // namespace

void printResult(const StudyTable& table, const RunGroup& group, Convention convention, bool hasLog)
{
    const RunRecord& run = *group.best->run;
    QList<QStringList> figures{
        {convention.isReversed() ? Text::tr("Below the diagonal") : Text::tr("Above the diagonal"),
         Text::number(run.result.objective, 12)},
        {Text::tr("Upper bound"), Text::number(run.result.upperBound, 12)},
        {Text::tr("Off the diagonal"), Text::number(table.problem.offDiagonal(), 12)},
        {Text::tr("Method"), toQString(run.method->id)},
        {Text::tr("Status"), wording::status(run)},
        {Text::tr("Iterations"), Text::number(static_cast<double>(run.result.iterations))},
        {Text::tr("Time"), Text::seconds(run.result.seconds)}};
    figures << wording::statistics(run);
    if (group.runs.size() > 1) {
        figures.push_back({Text::tr("Best seed"), QString::number(run.settings.seed)});
        figures.push_back({Text::tr("Best linearity"), wording::linearity(table.problem, run.result.objective, 4)});
        figures.push_back(
            {Text::tr("Mean of %1 seeds").arg(group.startedCount), wording::meanAndSpread(table.problem, group)});
    }

    terminal::print(wording::headline(table, *group.best) + u'\n');
    terminal::printColumns(figures, "ll");
    terminal::print();
    if (hasLog && !run.result.phases.empty()) {
        terminal::printColumns(wording::phaseLog(run.result), "rrrrrrrrrr");
        terminal::print();
    }
    printOrder(table, run.result.order, convention);
}

} // namespace triangulum
