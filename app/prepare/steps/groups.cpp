#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/classification.h"
#include "app/prepare/grouping.h"
#include "app/prepare/step_kind.h"
#include "app/table/regions.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What a concordance names. In a table with regions, that may be the regions, or the sectors that they all have.
struct Members {
    enum class Kind { Regions, SectorsOfEachRegion, Sectors };

    Kind kind = Kind::Sectors;
    std::vector<Sector> list;
};

Members membersNamed(const std::vector<Sector>& sectors, const Concordance& concordance, const QString& from)
{
    using Kind = Members::Kind;
    if (regionsOf(sectors).isEmpty())
        return {Kind::Sectors, sectors};
    const std::vector<Members> choices{{Kind::Regions, byRegion(sectors).groups},
                                       {Kind::SectorsOfEachRegion, acrossRegions(sectors).groups},
                                       {Kind::Sectors, sectors}};
    return std::ranges::max(choices, {}, [&](const Members& members) {
        return countNamed(members.list, concordance, from) / static_cast<double>(members.list.size());
    });
}

Grouping groupingOfSectors(const std::vector<Sector>& sectors, Members::Kind kind, const Grouping& ofMembers)
{
    if (kind == Members::Kind::Sectors)
        return ofMembers;
    if (kind == Members::Kind::SectorsOfEachRegion)
        return inEachRegion(sectors, ofMembers);
    const Grouping regions = composed(byRegion(sectors), ofMembers);
    std::vector<Sector> groups(sectors.size());
    for (std::size_t i = 0; i < sectors.size(); ++i)
        groups[i] = inRegion(withoutRegion(sectors[i]), regions.groups[regions.groupOf[i]].code);
    return groupingBy(groups);
}

/// Returns the sentence on the flow within groups.
QString addUpByLines(Draft& draft, Step& step)
{
    ConcordanceColumns columns{step.value("group-from"), step.value("group-to")};
    const Members members = membersNamed(draft.table.sectors, step.lines, columns.from);
    const Grouping grouping = groupedBy(members.list, step.lines, columns, draft.table.provenance.warnings);
    if (!step.value().isEmpty() && step.id == u"group") {
        step.values["group-from"] = columns.from;
        step.values["group-to"] = columns.to;
    }
    step.lines = concordanceOf(members.list, grouping);
    return draft.addUp(groupingOfSectors(draft.table.sectors, members.kind, grouping));
}

QString addUpByConcordance(Draft& draft, Step& step)
{
    const QString loss = addUpByLines(draft, step);
    const int count = draft.table.size();
    draft.qualifiers << Text::tr("%n group(s)", nullptr, count);
    if (step.value().isEmpty())
        return Text::tr("Added up to %n group(s) of your own.", nullptr, count) + loss;
    return Text::tr("Added up to %n group(s) by %1, from its column %2 to its column %3.", nullptr, count)
               .arg(QFileInfo(step.value()).fileName(), Text::quoted(step.value("group-from")),
                    Text::quoted(step.value("group-to"))) +
           loss;
}

QString addUpInCommon(Draft& draft, Step& step)
{
    const QString loss = addUpByLines(draft, step);
    draft.qualifiers << Text::tr("common sectors");
    return Text::tr("Added up to %n sector(s), to match the tables that it is compared with.", nullptr,
                    draft.table.size()) +
           loss;
}

QString addUpByClassification(Draft& draft, Step& step)
{
    const bool isBySection = step.value() == u"sections";
    const Grouping classes = classified(acrossRegions(draft.table.sectors).groups,
                                        isBySection ? ClassificationLevel::Sections : ClassificationLevel::Divisions,
                                        draft.table.provenance.warnings);
    const auto count = static_cast<int>(classes.groups.size());
    draft.qualifiers << (isBySection ? Text::tr("by section") : Text::tr("by division"));
    return (isBySection ? Text::tr("Added up to %n section(s) of ISIC Rev. 4 and NACE Rev. 2.", nullptr, count)
                        : Text::tr("Added up to %n division(s) of ISIC Rev. 4 and NACE Rev. 2.", nullptr, count)) +
           draft.addUp(inEachRegion(draft.table.sectors, classes));
}

QString keepAsBlocks(Draft& draft, Step&)
{
    if (!draft.detailed)
        throw UserError(Text::tr("Blocks need groups: regions, sectors, a concordance or a classification."));
    draft.detailed->provenance = draft.table.provenance;
    draft.table = *std::exchange(draft.detailed, std::nullopt);
    draft.qualifiers.back() = Text::tr("blocks, %1").arg(draft.qualifiers.back());
    return Text::tr("The sectors are kept, and ordered in %n block(s): %1.", nullptr,
                    static_cast<int>(draft.table.blocks->groups.size()))
        .arg(Text::someOf(titlesOf(draft.table.blocks->groups)));
}

} // namespace

StepKind groupStep()
{
    return {{{"group", u"FILE"_s, Text::tr("Add up by a concordance, which gives a group for each sector or region.")},
             {"group-from", u"COLUMN"_s, Text::tr("With --group: the column of the sectors, if it is not plain.")},
             {"group-to", u"COLUMN"_s, Text::tr("With --group: the column of the groups, if it is not plain.")}},
            StepKind::Takes::Lines,
            addUpByConcordance};
}

StepKind classificationStep()
{
    return {{{"classification",
              u"LEVEL"_s,
              Text::tr("Add up by the sectors’ ISIC Rev. 4 or NACE Rev. 2 codes, to sections or divisions."),
              {u"sections"_s, u"divisions"_s}}},
            StepKind::Takes::Nothing,
            addUpByClassification};
}

StepKind blocksStep()
{
    return {{{"blocks",
              {},
              Text::tr("With --by, --group or --classification: keep the sectors, and find the best ordering in which "
                       "each group stands together.")}},
            StepKind::Takes::Nothing,
            keepAsBlocks};
}

StepKind commonSectorsStep()
{
    return {{{"common-sectors", {}, Text::tr("Add up each table to the finest sectors that all of them have.")}},
            StepKind::Takes::LinesInCommon,
            addUpInCommon};
}

} // namespace triangulum
