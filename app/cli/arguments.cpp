#include "app/cli/arguments.h"

#include "app/base/marks.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/terminal.h"
#include "app/cli/wildcards.h"

#include <QThread>

using namespace Qt::StringLiterals;

namespace triangulum {

void Arguments::declare(const char* name, const QString& help, const QString& valueName)
{
    m_parser.addOption({QLatin1StringView(name), help, valueName});
}

void Arguments::declareFile()
{
    m_parser.addPositionalArgument(u"FILE"_s, Text::tr("The file that holds the table."));
    m_filesNeeded = 1;
}

void Arguments::declareJson()
{
    declare("json", Text::tr("Print JSON, for programs."));
}

void Arguments::declareSeed()
{
    declare("seed", Text::tr("Start the random numbers from this. The default is 1."), u"N"_s);
}

void Arguments::declareThreads()
{
    declare("threads", Text::tr("Use this many threads. The default is one for each core."), u"N"_s);
}

int Arguments::threads() const
{
    return static_cast<int>(whole("threads", 1, 1024).value_or(QThread::idealThreadCount()));
}

std::uint64_t Arguments::seed() const
{
    return static_cast<std::uint64_t>(whole("seed", 0, std::numeric_limits<qint64>::max()).value_or(1));
}

bool Arguments::parse(const QStringList& words, const QString& command, const QString& summary)
{
    m_parser.setApplicationDescription(summary);
    m_parser.addOption({{u"h"_s, u"help"_s}, Text::tr("Print this help.")});
    const QString seeHelp = Text::tr("See triangulum-cli %1 --help.").arg(command);
    if (!m_parser.parse(words))
        throw UserError(m_parser.errorText() + u' ' + seeHelp);
    if (has("help")) {
        const QString help = m_parser.helpText();
        terminal::print(Text::tr("Usage: triangulum-cli %1 [options]").arg(command) +
                        u" FILE"_s.repeated(m_filesNeeded) + (m_allowsMoreFiles ? u"..."_s : QString()) +
                        help.mid(help.indexOf(u'\n')).chopped(1));
        return false;
    }
    m_files = withWildcardsExpanded(m_parser.positionalArguments());
    if (m_files.size() < m_filesNeeded)
        throw UserError(Text::tr("Name the file to read.") + u' ' + seeHelp);
    if (m_files.size() > m_filesNeeded && !m_allowsMoreFiles)
        throw UserError(Text::tr("%1 is one argument too many.").arg(Text::quoted(m_files[m_filesNeeded])) + u' ' +
                        seeHelp);
    return true;
}

std::optional<double> Arguments::number(const char* name, double least, double most) const
{
    if (!has(name))
        return std::nullopt;
    bool isNumber = false;
    const double value = text(name).toDouble(&isNumber);
    if (isNumber && value >= least && value <= most)
        return value;
    throw UserError(Text::tr("--%1 needs a number from %2 to %3, not %4.")
                        .arg(QLatin1StringView(name), Text::exact(least), Text::exact(most), Text::quoted(text(name))));
}

std::optional<qint64> Arguments::whole(const char* name, qint64 least, qint64 most) const
{
    if (!has(name))
        return std::nullopt;
    bool isNumber = false;
    const qint64 value = text(name).toLongLong(&isNumber);
    if (isNumber && value >= least && value <= most)
        return value;
    throw UserError(
        Text::tr("--%1 needs a whole number from %2 to %3, not %4.")
            .arg(QLatin1StringView(name), QString::number(least), QString::number(most), Text::quoted(text(name))));
}

std::optional<char> Arguments::mark(const char* name, std::string_view allowed) const
{
    if (!has(name))
        return std::nullopt;
    if (const char found = markNamed(text(name), allowed); found != 0)
        return found;
    QStringList choices;
    for (const char each : allowed)
        choices << markName(each);
    throw UserError(Text::tr("--%1 needs one of %2, not %3.")
                        .arg(QLatin1StringView(name), choices.join(u", "_s), Text::quoted(text(name))));
}

} // namespace triangulum
