#pragma once

#include <QStringList>

#include <cstdio>

/// What a program on the command line asks of the system, which differs on Windows.
namespace triangulum::console {

/// The program's name and its arguments, in any script.
QStringList arguments(int argc, char** argv);

/// A person reads the stream, and no file or program.
bool isInteractive(std::FILE* stream);

/// Files and pipes get the bytes as they are, on every system.
void write(std::FILE* stream, const QByteArray& utf8);

/// From now on, Ctrl-C does not end the program, but is noted.
void catchInterrupt();
bool wasInterrupted();

} // namespace triangulum::console
