#include "app/import/options.h"

#include "app/base/marks.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/text_encoding.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Choices = std::vector<ImportOption::Choice>;
using Options = const ImportOptions&;
using Value = const QString&;
using enum ImportOption::Kind;

QStringList unlessEmpty(Value value)
{
    return value.isEmpty() ? QStringList() : QStringList{value};
}

QStringList switchValues(bool isOn)
{
    return unlessEmpty(isOn ? u"on"_s : QString());
}

template <typename T>
bool assign(T& field, T value)
{
    field = std::move(value);
    return true;
}

bool isText(const Workbook* workbook)
{
    return !workbook || workbook->textFormat;
}

ImportOption sheet()
{
    return {"sheet",
            Choice,
            u"NAME"_s,
            Text::tr("&Sheet"),
            Text::tr("Look on this sheet only."),
            {},
            [](Options o) { return unlessEmpty(o.sheet); },
            [](ImportOptions& o, Value value) { return assign(o.sheet, value); },
            [](const Workbook* workbook) {
                if (!workbook || workbook->sheets.size() < 2)
                    return Choices();
                Choices choices{{{}, Text::tr("All sheets")}};
                for (const Grid& grid : workbook->sheets)
                    choices.push_back({grid.name, grid.name});
                return choices;
            }};
}

ImportOption range()
{
    return {"range",
            Field,
            u"CELLS"_s,
            Text::tr("C&ells"),
            Text::tr("The cells of the flows, without labels or totals, such as C8:BU78."),
            Text::tr("%1 needs cells such as C8:BU78, not %2."),
            [](Options o) { return unlessEmpty(o.range ? o.range->toString() : QString()); },
            [](ImportOptions& o, Value value) { return (o.range = CellRange::parse(value)).has_value(); }};
}

ImportOption totalOutput()
{
    return {"total-output",
            Field,
            u"LINE"_s,
            Text::tr("Total &output"),
            Text::tr("The row (93) or column (CV) of total output."),
            Text::tr("%1 needs the number of a row or the letters of a column, not %2."),
            [](Options o) { return unlessEmpty(o.totalOutput ? o.totalOutput->toString() : QString()); },
            [](ImportOptions& o, Value value) { return (o.totalOutput = Line::parse(value)).has_value(); }};
}

ImportOption unit()
{
    return {"unit",
            Field,
            u"TEXT"_s,
            Text::tr("Un&it"),
            Text::tr("The unit of the flows, for the colour bar, where the file states none or another."),
            {},
            [](Options o) { return unlessEmpty(o.adjustments.unit); },
            [](ImportOptions& o, Value value) { return assign(o.adjustments.unit, value.simplified()); }};
}

ImportOption encoding()
{
    return {"encoding",
            Choice,
            u"NAME"_s,
            Text::tr("E&ncoding"),
            Text::tr("The encoding of a text file, such as windows-1252."),
            {},
            [](Options o) { return unlessEmpty(o.format.encoding); },
            [](ImportOptions& o, Value value) { return assign(o.format.encoding, value); },
            [](const Workbook* workbook) {
                Choices choices;
                for (const QString& name : isText(workbook) ? commonEncodings() : QStringList())
                    choices.push_back({name, name});
                return choices;
            }};
}

ImportOption separator()
{
    return {"separator",
            Choice,
            u"NAME"_s,
            Text::tr("Se&parator"),
            Text::tr("comma, semicolon, tab, bar or space."),
            Text::tr("%1 needs one of comma, semicolon, tab, bar, space, not %2."),
            [](Options o) { return unlessEmpty(markName(o.format.separator)); },
            [](ImportOptions& o, Value value) { return (o.format.separator = markNamed(value, ",;\t| ")) != 0; },
            [](const Workbook* workbook) {
                return !isText(workbook) ? Choices()
                                         : Choices{{markName(','), Text::tr("Comma")},
                                                   {markName(';'), Text::tr("Semicolon")},
                                                   {markName('\t'), Text::tr("Tab")},
                                                   {markName('|'), Text::tr("Bar")},
                                                   {markName(' '), Text::tr("Spaces")}};
            }};
}

ImportOption decimal()
{
    return {"decimal",
            Choice,
            u"NAME"_s,
            Text::tr("&Decimal mark"),
            Text::tr("The decimal mark: point or comma."),
            Text::tr("%1 needs one of point, comma, not %2."),
            [](Options o) { return unlessEmpty(markName(o.format.decimal)); },
            [](ImportOptions& o, Value value) { return (o.format.decimal = markNamed(value, ".,")) != 0; },
            [](const Workbook*) {
                return Choices{{markName('.'), Text::tr("Point")}, {markName(','), Text::tr("Comma")}};
            }};
}

ImportOption blank()
{
    return {
        "blank",
        List,
        u"TEXT"_s,
        Text::tr("Count &as zero"),
        Text::tr("Count cells with this text, such as [c], as zero. It may be given several times."),
        {},
        [](Options o) { return o.format.blanks; },
        [](ImportOptions& o, Value value) { return assign(o.format.blanks, o.format.blanks + QStringList{value}); }};
}

ImportOption transpose()
{
    return {"transpose",
            Switch,
            {},
            Text::tr("T&ranspose: swap suppliers and users"),
            Text::tr("Swap suppliers and users."),
            {},
            [](Options o) { return switchValues(o.adjustments.isTransposed); },
            [](ImportOptions& o, Value) { return assign(o.adjustments.isTransposed, true); }};
}

ImportOption zeroNegatives()
{
    return {"zero-negatives",
            Switch,
            {},
            Text::tr("Set negative cells to &zero"),
            Text::tr("Set negative cells to zero."),
            {},
            [](Options o) { return switchValues(o.adjustments.zeroesNegatives); },
            [](ImportOptions& o, Value) { return assign(o.adjustments.zeroesNegatives, true); }};
}

ImportOption addRepeats()
{
    return {"add-repeats",
            Switch,
            {},
            Text::tr("&Add up repeated records"),
            Text::tr("In a list, add up records that give the same flow."),
            {},
            [](Options o) { return switchValues(o.addsRepeats); },
            [](ImportOptions& o, Value) { return assign(o.addsRepeats, true); }};
}

ImportOption exclude()
{
    return {"exclude",
            List,
            u"SECTOR"_s,
            {},
            Text::tr("Leave out the sector with this code or name. It may be given several times."),
            {},
            [](Options o) { return o.adjustments.leftOut; },
            [](ImportOptions& o, Value value) {
                return assign(o.adjustments.leftOut, o.adjustments.leftOut + QStringList{value});
            }};
}

} // namespace

void ImportOption::set(ImportOptions& options, const QString& value, const QString& name) const
{
    if (!parse(options, value))
        throw UserError(complaint.arg(name, Text::quoted(value)));
}

std::vector<ImportOption> allImportOptions()
{
    return {sheet(),   range(), totalOutput(), unit(),          encoding(),   separator(),
            decimal(), blank(), transpose(),   zeroNegatives(), addRepeats(), exclude()};
}

} // namespace triangulum
