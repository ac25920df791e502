#include "app/cli/run_options.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/parameter_text.h"
#include "app/table/sector_index.h"
#include "solverlib/methods/registry.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString methodIds()
{
    QStringList ids;
    for (const Method& method : methods())
        ids << toQString(method.id);
    return ids.join(u", "_s);
}

const Method& chosenMethod(const Arguments& arguments)
{
    if (!arguments.has("method"))
        return methods().front();
    if (const Method* method = findMethod(arguments.text("method").toStdString()))
        return *method;
    throw UserError(Text::tr("There is no method %1. The methods are %2.")
                        .arg(Text::quoted(arguments.text("method")), methodIds()));
}

} // namespace

void declareRunOptions(Arguments& arguments)
{
    arguments.declare("method", Text::tr("One of %1. The first is the default.").arg(methodIds()), u"ID"_s);
    arguments.declare("set", Text::tr("Set a parameter of the method, as triangulum-cli methods lists them."),
                      u"NAME=VALUE"_s);
    arguments.declare("time-limit", Text::tr("End the run after this time."), u"SECONDS"_s);
    arguments.declare("iterations", Text::tr("End the run after this many iterations."), u"N"_s);
    arguments.declareThreads();
    arguments.declareSeed();
    arguments.declare("seeds",
                      Text::tr("Run with this many seeds, counting up, and report the best, the mean and the spread."),
                      u"N"_s);
}

RunPlan chosenPlan(const Arguments& arguments)
{
    const Method& method = chosenMethod(arguments);
    const Settings settings{
        .parameters = parseParameters(method, arguments.texts("set")),
        .limits = {arguments.timeLimit(), arguments.whole("iterations", 1, std::numeric_limits<qint64>::max())},
        .seed = arguments.seed(),
        .threads = arguments.threads()};
    const auto seeds = static_cast<int>(arguments.whole("seeds", 1, 10'000).value_or(1));
    if (seeds > 1 && !method.usesSeed)
        throw UserError(
            Text::tr("The method %1 draws no random numbers, so --seeds does not apply.").arg(toQString(method.id)));
    return {&method, settings, seeds};
}

void declareConstraints(Arguments& arguments)
{
    arguments.declare("first", Text::tr("Pin the sector with this code or name first."), u"SECTOR"_s);
    arguments.declare("last", Text::tr("Pin the sector with this code or name last."), u"SECTOR"_s);
    arguments.declare("earlier", Text::tr("Require this sector before the one of the matching --later."), u"SECTOR"_s);
    arguments.declare("later", Text::tr("Goes with --earlier. The pair may be given several times."), u"SECTOR"_s);
}

Constraints chosenConstraints(const Arguments& arguments, const StudyTable& table)
{
    const QStringList earlier = arguments.texts("earlier");
    const QStringList later = arguments.texts("later");
    if (earlier.size() != later.size())
        throw UserError(Text::tr("Each --earlier needs one --later."));
    if (earlier.isEmpty() && !arguments.has("first") && !arguments.has("last"))
        return table.constraints;

    const SectorIndex index(*table.table);
    const auto sectorOf = [&](const QString& label) {
        if (const std::optional<int> sector = index.find(label))
            return *sector;
        throw UserError(Text::tr("%1 is not the code or name of exactly one sector.").arg(Text::quoted(label)));
    };
    Constraints constraints;
    const auto add = [&](const Constraint& added) { constraints = withConstraint(constraints, added, *table.table); };
    for (const QString& label : arguments.texts("first"))
        add({Constraint::Kind::First, sectorOf(label)});
    for (const QString& label : arguments.texts("last"))
        add({Constraint::Kind::Last, sectorOf(label)});
    for (qsizetype i = 0; i < earlier.size(); ++i)
        add({Constraint::Kind::Before, sectorOf(earlier[i]), sectorOf(later[i])});
    return constraints;
}

} // namespace triangulum
