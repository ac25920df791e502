#include "app/base/text.h"
#include "app/cli/command.h"
#include "app/cli/parameter_text.h"
#include "app/cli/terminal.h"
#include "app/export/command_line.h"
#include "solverlib/methods/registry.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString limitsText(const Limits& limits)
{
    QStringList flags;
    if (limits.seconds)
        flags << u"--time-limit "_s + Text::exact(*limits.seconds);
    if (limits.iterations)
        flags << u"--iterations "_s + QString::number(*limits.iterations);
    return flags.join(u' ');
}

void listMethods(const Arguments&)
{
    for (const Method& method : methods()) {
        terminal::print(u"%1  (%2)"_s.arg(toQString(method.id), Text::ofSolver(method.name)));
        terminal::printWrapped(Text::ofSolver(method.purpose), 4);
        terminal::printWrapped(Text::tr("Cite: %1").arg(QString::fromUtf8(method.citation)), 4);
        terminal::printWrapped(Text::tr("An iteration is %1. With no limit given: %2")
                                   .arg(Text::ofSolver(method.iteration), limitsText(method.defaultLimits)),
                               4);
        for (const Parameter& parameter : method.parameters) {
            terminal::print(u"    --set %1=%2  (%3)"_s.arg(toQString(parameter.id), valueText(parameter.defaultValue),
                                                           rangeText(parameter)));
            terminal::printWrapped(Text::ofSolver(parameter.help), 8);
        }
        terminal::print();
    }
}

} // namespace

Command methodsCommand()
{
    return {u"methods"_s, Text::tr("List the methods, with their citations and parameters."), [](Arguments&) {},
            listMethods};
}

} // namespace triangulum
