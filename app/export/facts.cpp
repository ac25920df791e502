#include "app/export/facts.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"
#include "app/study/document/wording.h"

#include <QCoreApplication>

using namespace Qt::StringLiterals;

namespace triangulum {

QList<QStringList> sourceFacts(const StudyTable& table)
{
    const QString& file = table.table->provenance.file;
    QList<QStringList> rows{{Text::tr("Table"), table.table->name},
                            {Text::tr("File"), file.isEmpty() ? Text::tr("Pasted cells") : file},
                            {Text::tr("Cells read"), describeSource(*table.table)},
                            {Text::tr("Reading"), wording::verdictAndWarnings(*table.table).join(u' ')},
                            {Text::tr("Weighting"), table.weighting.description()}};
    if (!table.table->unit.isEmpty())
        rows.push_back({Text::tr("Unit of the flows"), table.table->unit});
    for (const QString& account : accountsOf(table.recipe))
        rows.push_back({Text::tr("Preparation"), account});
    if (table.table->provenance.kind == TableKind::Use)
        rows.push_back({Text::tr("Note"), wording::useTableHint()});
    for (const QString& note : table.notes())
        rows.push_back({Text::tr("Note"), note});
    return rows;
}

QList<QStringList> resultFacts(const Compared& subject)
{
    const StudyTable& table = *subject.table;
    const NamedOrdering& ordering = *subject.ordering;
    const Problem& problem = table.problem;
    QList<QStringList> rows{
        {Text::tr("Result"), wording::headline(table, ordering)},
        {Text::tr("Linearity"), wording::linearity(problem, ordering.objective, 4)},
        {Text::tr("In the file’s order"), wording::linearity(problem, table.orderings.front().objective, 4)},
        {subject.convention.isReversed() ? Text::tr("Below the diagonal") : Text::tr("Above the diagonal"),
         Text::number(ordering.objective, 12)},
        {Text::tr("Off the diagonal"), Text::number(problem.offDiagonal(), 12)},
        {Text::tr("Upper bound"), Text::number(table.tightestBound(), 12)}};
    if (table.hasProof() && problem.tolerance() > 0)
        rows.push_back({Text::tr("Proof"), wording::tolerance(problem)});

    if (const std::optional<RunRecord>& run = ordering.run) {
        if (!run->constraints.empty())
            rows.push_back(
                {Text::tr("Constraints"), describe(subject.convention.turned(run->constraints), *table.table)});
        rows.push_back({Text::tr("Method"), wording::runSummary(Text::ofSolver(run->method->name), *run)});
        rows.push_back({Text::tr("Citation"), QString::fromUtf8(run->method->citation)});
        if (run->method->usesSeed)
            rows.push_back({Text::tr("Seed"), QString::number(run->settings.seed)});
    } else {
        rows.push_back({Text::tr("Method"),
                        Text::tr("None: the ordering %1 was not made by a solver.").arg(Text::quoted(ordering.name))});
    }
    rows.push_back({Text::tr("Version"), u"Triangulum "_s + QCoreApplication::applicationVersion()});
    return rows;
}

} // namespace triangulum
