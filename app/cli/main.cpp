#include "app/base/application.h"
#include "app/base/language.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/terminal.h"
#include "app/study/runs/jobs.h"

#include <QApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cstdio>

using namespace Qt::StringLiterals;
using namespace triangulum;

namespace {

constexpr int badInput = 2;

QString usage(const std::vector<Command>& commands)
{
    QString text = Text::tr("Usage: triangulum-cli COMMAND [options]\n\nOrders the sectors of an input-output table so "
                            "that the most flow lies above the diagonal.\n");
    for (const Command& command : commands)
        text += u"\n  "_s + command.name.leftJustified(10) + command.summary;
    return text + u"\n\n"_s + Text::tr("Each command takes --help.");
}

void run(QStringList words)
{
    const std::vector commands{inspectCommand(), solveCommand(),   compareCommand(),
                               batchCommand(),   methodsCommand(), generateCommand()};
    if (words.size() < 2)
        throw UserError(Text::tr("Name a command.") + u'\n' + usage(commands));
    const QString name = words.takeAt(1);
    if (name == u"--help" || name == u"-h" || name == u"help") {
        terminal::print(usage(commands));
    } else if (name == u"--version") {
        terminal::print(u"triangulum-cli "_s + QCoreApplication::applicationVersion());
    } else {
        const auto command = std::ranges::find(commands, name, &Command::name);
        if (command == commands.end())
            throw UserError(Text::tr("There is no command %1.").arg(Text::quoted(name)) + u'\n' + usage(commands));
        Arguments arguments;
        command->declare(arguments);
        const InEnglish english(words.contains(u"--json"_s));
        if (arguments.parse(words, name, command->summary))
            command->run(arguments);
    }
    if (std::fflush(stdout) != 0)
        throw std::runtime_error(Text::tr("The result cannot be written to standard output.").toStdString());
}

/// Figures need widgets and fonts, which take a moment to start, but never a display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, const QStringList& words)
{
    if (words.filter(QRegularExpression(uR"(\.(pdf|svg|png)$)"_s, QRegularExpression::CaseInsensitiveOption)).isEmpty())
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef Q_OS_WIN // There, only the usual platform has the system's fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // Such as a note that XDG_RUNTIME_DIR is not set.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            terminal::note(message);
    });
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace

int main(int argc, char** argv)
{
    const QStringList words = console::arguments(argc, argv);
    // Qt would take --title and others for its own.
    argc = 1;
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv, words);
    setUpApplication();
    try {
        run(words);
        return 0;
    } catch (const UserError& error) {
        terminal::note(u"triangulum-cli: "_s + error.message());
        return badInput;
    } catch (const std::exception&) {
        terminal::note(u"triangulum-cli: "_s + describeCurrentException());
        return 1;
    }
}
