#include "app/cli/parameter_text.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

std::optional<ParameterValue> parseValue(const Parameter& parameter, const QString& text)
{
    bool isValid = true;
    ParameterValue value = text.toStdString();
    if (std::holds_alternative<int>(parameter.defaultValue)) {
        value = text.toInt(&isValid);
    } else if (std::holds_alternative<double>(parameter.defaultValue)) {
        value = text.toDouble(&isValid);
    } else if (std::holds_alternative<bool>(parameter.defaultValue)) {
        const qsizetype word =
            QStringList{u"off"_s, u"on"_s, u"false"_s, u"true"_s, u"no"_s, u"yes"_s, u"0"_s, u"1"_s}.indexOf(
                text.toLower());
        isValid = word >= 0;
        value = word % 2 == 1;
    }
    return isValid && parameter.accepts(value) ? std::optional(value) : std::nullopt;
}

} // namespace

QString rangeText(const Parameter& parameter)
{
    if (std::holds_alternative<bool>(parameter.defaultValue))
        return u"on, off"_s;
    if (parameter.options.empty())
        return Text::tr("%1 to %2").arg(Text::exact(parameter.minimum), Text::exact(parameter.maximum));
    QStringList ids;
    for (const Option& option : parameter.options)
        ids << toQString(option.id);
    return ids.join(u", "_s);
}

ParameterValues parseParameters(const Method& method, const QStringList& assignments)
{
    ParameterValues values;
    for (const QString& assignment : assignments) {
        const QString id = assignment.section(u'=', 0, 0);
        const Parameter* parameter = method.findParameter(id.toStdString());
        if (!parameter)
            throw UserError(Text::tr("The method %1 has no parameter %2. See triangulum-cli methods.")
                                .arg(toQString(method.id), Text::quoted(id)));
        const QString text = assignment.section(u'=', 1);
        const std::optional<ParameterValue> value = parseValue(*parameter, text);
        if (!value)
            throw UserError(
                Text::tr("The parameter %1 takes %2, not %3.").arg(id, rangeText(*parameter), Text::quoted(text)));
        values[id.toStdString()] = *value;
    }
    return values;
}

} // namespace triangulum
