#include "app/cli/console.h"

#include <atomic>
#include <span>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#else
#include <csignal>
#include <unistd.h>
#endif

namespace triangulum::console {
namespace {

std::atomic<bool> isInterrupted = false;

} // namespace

bool wasInterrupted()
{
    return isInterrupted;
}

#ifdef Q_OS_WIN

namespace {

HANDLE handleOf(std::FILE* stream)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

BOOL WINAPI noteInterrupt(DWORD event)
{
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        return FALSE;
    isInterrupted = true;
    return TRUE;
}

} // namespace

QStringList arguments(int argc, char**)
{
    // main() gets only the letters of the system's code page.
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    QStringList words;
    for (const wchar_t* word : std::span(wide, wide ? argc : 0))
        words << QString::fromWCharArray(word);
    LocalFree(wide);
    return words;
}

bool isInteractive(std::FILE* stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode);
}

void write(std::FILE* stream, const QByteArray& utf8)
{
    if (isInteractive(stream)) {
        const std::wstring text = QString::fromUtf8(utf8).toStdWString();
        DWORD written = 0;
        WriteConsoleW(handleOf(stream), text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
        return;
    }
    _setmode(_fileno(stream), _O_BINARY);
    std::fwrite(utf8.constData(), 1, utf8.size(), stream);
    // Windows buffers this too, where it is a pipe.
    if (stream == stderr)
        std::fflush(stream);
}

void catchInterrupt()
{
    // A handler of SIGINT would serve only once.
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

#else

namespace {

extern "C" void noteInterrupt(int)
{
    isInterrupted = true;
}

} // namespace

QStringList arguments(int argc, char** argv)
{
    QStringList words;
    for (const char* word : std::span(argv, argc))
        words << QString::fromLocal8Bit(word);
    return words;
}

bool isInteractive(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

void write(std::FILE* stream, const QByteArray& utf8)
{
    std::fwrite(utf8.constData(), 1, utf8.size(), stream);
}

void catchInterrupt()
{
    std::signal(SIGINT, noteInterrupt);
}

#endif

} // namespace triangulum::console
