#include "tests/support/programs.h"

#include "app/import/importer.h"

#include <QDir>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#include <sys/resource.h>
#endif

using namespace Qt::StringLiterals;

namespace triangulum::testing {
namespace {

/// With the letter of its drive, which a path from a build on Linux lacks under Wine.
QString programFolder()
{
    return QFileInfo(QStringLiteral(PROGRAM_FOLDER)).absoluteFilePath();
}

void prepare(QProcess& process, const QTemporaryDir& folder, const QMap<QString, QString>& settings)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : {u"DISPLAY"_s, u"WAYLAND_DISPLAY"_s, u"QT_QPA_PLATFORM"_s, u"LANGUAGE"_s})
        environment.remove(name);
    environment.insert(u"LC_ALL"_s, u"C.UTF-8"_s);
    environment.insert(u"PATH"_s, QDir::toNativeSeparators(programFolder()) + QDir::listSeparator() +
                                      environment.value(u"PATH"_s));
    for (const auto& [name, value] : settings.asKeyValueRange())
        environment.insert(name, value);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder.path());
}

Outcome outcomeOf(QProcess& process)
{
    constexpr int patience = 300'000;
    const bool hasEnded = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Outcome interpret(const QTemporaryDir& folder, const QString& interpreter, const QString& script)
{
    QProcess process;
    prepare(process, folder, {});
    process.start(interpreter, {u"-c"_s, script});
    return outcomeOf(process);
}

} // namespace

Program::Program(const QTemporaryDir& folder, const QString& words) : Program(folder, words, Setup()) {}

Program::Program(const QTemporaryDir& folder, const QString& words, const Setup& setup)
{
    prepare(*this, folder, setup.environment);
#ifdef Q_OS_WIN
    // A hidden console of its own, so that an interrupt reaches this process alone.
    setCreateProcessArgumentsModifier([](CreateProcessArguments* arguments) { arguments->flags |= CREATE_NO_WINDOW; });
#else
    setChildProcessModifier([setup] {
        for (const auto& [resource, most] :
             {std::pair{RLIMIT_FSIZE, setup.mostFileBytes}, {RLIMIT_AS, setup.mostMemoryBytes}})
            if (const rlimit limit{static_cast<rlim_t>(most), static_cast<rlim_t>(most)}; most > 0)
                setrlimit(resource, &limit);
    });
#endif
    start(programFolder() + u'/' + setup.name, splitCommand(words));
}

bool Program::interrupt() const
{
#ifdef Q_OS_WIN
    // Ctrl-C goes to all on a console, so this process joins that of the program, and takes no notice itself.
    FreeConsole();
    return AttachConsole(static_cast<DWORD>(processId())) &&
           SetConsoleCtrlHandler([](DWORD) -> BOOL { return TRUE; }, TRUE) && GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
#else
    return ::kill(static_cast<pid_t>(processId()), SIGINT) == 0;
#endif
}

Outcome Program::finish()
{
    return outcomeOf(*this);
}

bool canCapMemory()
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    return false;
#else
    return !isWindows;
#endif
}

Outcome runShell(const QTemporaryDir& folder, const QString& script)
{
#ifdef Q_OS_WIN
    QProcess process;
    prepare(process, folder, {});
    process.setNativeArguments(u"/d /s /c \"%1\""_s.arg(script));
    process.start(u"cmd.exe"_s, QStringList());
    return outcomeOf(process);
#else
    return interpret(folder, u"sh"_s, script);
#endif
}

Outcome runPython(const QTemporaryDir& folder, const QString& script)
{
    return interpret(folder, QStringLiteral(PYTHON), script);
}

QString commandIn(const QString& workbook)
{
    for (const Grid& sheet : readWorkbook(workbook, {}).sheets)
        if (const int last = sheet.rowCount() - 1; sheet.text(last, 0) == u"Command")
            return sheet.text(last, 1);
    return {};
}

} // namespace triangulum::testing
