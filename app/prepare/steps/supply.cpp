#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/step_kind.h"
#include "app/prepare/supply_use.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString makeSymmetric(Draft& draft, Step& step)
{
    if (!draft.use)
        throw UserError(Text::tr("A supply table needs a use table to go with it, and %1 is none.")
                            .arg(Text::quoted(draft.table.name)));
    const RectanglePtr use = std::exchange(draft.use, nullptr);
    const bool isByProduct = step.value("model") == u"product";
    SymmetricTable made =
        symmetricTable(*use, *step.supply, isByProduct ? SymmetricModel::Product : SymmetricModel::Industry);
    draft.table = std::move(made.table);
    Provenance& source = draft.table.provenance;
    source.rowsRead = static_cast<int>(use->products.size());
    source.columnsRead = static_cast<int>(use->industries.size());
    source.isRangeExact = false;
    source.warnings << made.warnings;
    draft.restOn(step.supply->name, step.supply->provenance);
    adjust(draft.table, draft.adjustments);
    draft.qualifiers << (isByProduct ? Text::tr("product by product") : Text::tr("industry by industry"));

    QString account =
        (isByProduct ? Text::tr("Made product by product (Eurostat’s model B) with the supply table %1.")
                     : Text::tr("Made industry by industry (Eurostat’s model D) with the supply table %1."))
            .arg(Text::quoted(step.supply->name));
    if (made.lostUse != 0 && use->total() > 0)
        account += u' ' + (isByProduct ? Text::tr("%1 of the use is lost, as these industries make nothing: %2.")
                                       : Text::tr("%1 of the use is lost, as nobody makes these products at home: %2."))
                              .arg(Text::percent(made.lostUse / use->total()), Text::someOf(made.causes));
    return account;
}

} // namespace

StepKind supplyStep()
{
    return {{{"supply", u"REF"_s,
              Text::tr("Make a symmetric table from the use table and this supply table. REF is ID (in the same file), "
                       "FILE or FILE:ID.")},
             {"model",
              u"KIND"_s,
              Text::tr("With --supply: industry (by industry, the default) or product (by product)."),
              {toQString(symmetricModelIds[0]), toQString(symmetricModelIds[1])}}},
            StepKind::Takes::SupplyTable,
            makeSymmetric};
}

} // namespace triangulum
