#include "app/base/safe_file.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/command.h"
#include "app/export/exports.h"
#include "app/export/sheets.h"
#include "app/import/limits.h"
#include "app/table/generators.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void declare(Arguments& arguments)
{
    arguments.declare(
        "kind", Text::tr("economy (the default) resembles a real table; euclidean is Belloni and Lucena’s hard kind."),
        u"KIND"_s);
    arguments.declare("sectors", Text::tr("How many sectors. The default is 50."), u"N"_s);
    arguments.declare(
        "zeros", Text::tr("For euclidean, the share of zero cells: 0.6 (series A, the default), 0.4 (B) or 0.2 (C)."),
        u"SHARE"_s);
    arguments.declareSeed();
    arguments.declare("output", Text::tr("The file to write (.xlsx, .csv, .tsv, .tex)."), u"FILE"_s);
}

void generate(const Arguments& arguments)
{
    const QString kind = arguments.has("kind") ? arguments.text("kind") : u"economy"_s;
    const bool isEuclidean = kind == u"euclidean";
    if (!isEuclidean && kind != u"economy")
        throw UserError(Text::tr("--kind needs economy or euclidean, not %1.").arg(Text::quoted(kind)));
    if (!isEuclidean && arguments.has("zeros"))
        throw UserError(Text::tr("--zeros goes with --kind euclidean."));
    if (!arguments.has("output"))
        throw UserError(Text::tr("Name the file to write, with --output."));

    const auto size = static_cast<int>(arguments.whole("sectors", 1, limits::sectors).value_or(50));
    const auto flows = std::make_shared<const Matrix>(
        isEuclidean ? euclideanInstance(size, arguments.number("zeros", 0, 1).value_or(0.6), arguments.seed())
                    : inventedEconomy(size, arguments.seed()));
    std::vector<Sector> sectors;
    for (int number = 1; number <= size; ++number)
        sectors.push_back({u"S%1"_s.arg(number), u"S%1"_s.arg(number)});
    const QString format = requireExtension(arguments.text("output"), sheetFormats());
    writeSafely(arguments.text("output"), [&](QIODevice& file) {
        writeSheets(file, format, {sheets::matrix(sectors, flows, identityOrdering(size), false)}, {});
    });
}

} // namespace

Command generateCommand()
{
    return {u"generate"_s, Text::tr("Write a random table, for trying the methods."), declare, generate};
}

} // namespace triangulum
