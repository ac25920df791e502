#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/grouping.h"
#include "app/prepare/step_kind.h"
#include "solverlib/analysis/sectors_apart.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString dropEmpty(Draft& draft, Step&)
{
    const std::vector<int> apart = sectorsApart(Problem(draft.table.flows)).all();
    std::vector<int> kept;
    QStringList dropped;
    for (int sector = 0; sector < draft.table.size(); ++sector) {
        if (std::ranges::binary_search(apart, sector))
            dropped << draft.table.sectors[sector].label();
        else
            kept.push_back(sector);
    }
    if (dropped.isEmpty())
        return Text::tr("No sector is empty.");
    if (kept.empty())
        throw UserError(Text::tr("Every sector is left out."));
    draft.table = withSectors(draft.table, kept);
    draft.qualifiers << Text::tr("without empty sectors");
    return Text::tr("Left out, as they have no flows to or from other sectors, or next to none: %1.")
        .arg(Text::someOf(dropped));
}

QString rename(Draft& draft, Step& step)
{
    const std::vector<Sector> old = draft.table.sectors;
    std::vector<Sector>& sectors = draft.table.sectors;
    sectors = renamedBy(old, step.lines);
    step.lines = namesOf(sectors);

    QStringList kept;
    for (std::size_t i = 0; i < sectors.size(); ++i)
        if (sectors[i] == old[i])
            kept << old[i].label();
    const QString account =
        Text::tr("Gave new names to %n sector(s).", nullptr, static_cast<int>(std::ssize(sectors) - kept.size()));
    return kept.isEmpty() ? account : account + u' ' + Text::tr("These keep theirs: %1.").arg(Text::someOf(kept));
}

} // namespace

StepKind dropEmptyStep()
{
    return {{{"drop-empty", {}, Text::tr("Leave out sectors that have no flows to or from others, or next to none.")}},
            StepKind::Takes::Nothing,
            dropEmpty};
}

StepKind namesStep()
{
    return {{{"names", u"FILE"_s,
              Text::tr("New names for the sectors: a file with a column of codes and a column of names.")}},
            StepKind::Takes::Lines,
            rename};
}

} // namespace triangulum
