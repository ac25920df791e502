#pragma once

#include <QString>

namespace triangulum {

/// Where a user pastes a command.
enum class Shell { Posix, CommandPrompt };

#ifdef Q_OS_WIN
constexpr Shell systemShell = Shell::CommandPrompt;
#else
constexpr Shell systemShell = Shell::Posix;
#endif

/// Quoted where it must be, so that a program gets it as one argument, unchanged.
QString shellWord(QString word, Shell shell = systemShell);

/// What ends a line of a command that goes on in the next.
QString lineContinuation(Shell shell = systemShell);

} // namespace triangulum
