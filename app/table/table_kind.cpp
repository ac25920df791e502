#include "app/table/table_kind.h"

#include "app/base/text.h"

#include <QStringList>

namespace triangulum {

QString nameOf(TableKind kind)
{
    const QStringList names{Text::tr("flows"),
                            Text::tr("use table"),
                            Text::tr("imported flows"),
                            Text::tr("coefficients"),
                            Text::tr("social accounting matrix"),
                            Text::tr("supply table"),
                            Text::tr("inverse matrix"),
                            Text::tr("margins or taxes"),
                            Text::tr("final demand"),
                            Text::tr("no flows")};
    return names[static_cast<int>(kind)];
}

QString warningOn(TableKind kind)
{
    switch (kind) {
    case TableKind::SocialAccounts:
        return Text::tr("Each sector sells as much as it buys, as in a social accounting matrix. Leave out the "
                        "accounts that are no sectors.");
    case TableKind::Supply:
        return Text::tr("This seems to be a supply table, which shows who makes each product and not who buys it.");
    case TableKind::Inverse:
        return Text::tr("This seems to be an inverse or another derived matrix, not the flows themselves.");
    case TableKind::Valuation:
        return Text::tr("This seems to be a table of margins or taxes, not of the flows themselves.");
    case TableKind::FinalDemand:
        return Text::tr("These columns seem to be final demand, not sectors.");
    case TableKind::Empty:
        return Text::tr("These cells hold no flows between sectors.");
    default:
        return {};
    }
}

} // namespace triangulum
