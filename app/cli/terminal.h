#pragma once

#include <QJsonObject>
#include <QStringList>

/// Results go to standard output; progress, notes and errors go to standard error.
namespace triangulum::terminal {

/// Control characters, which a file's labels may hold, are printed as spaces.
void print(const QString& line = {});
void note(const QString& line);

void print(const QJsonObject& json);

/// Prints rows in aligned columns. `alignments` has an 'l' or an 'r' for each.
void printColumns(const QList<QStringList>& rows, std::string_view alignments);

/// Prints the text in lines of at most 100 characters.
void printWrapped(const QString& text, int indent);

/// Overwrites the current line of standard error, if that is a terminal. An empty text clears it.
void showProgress(const QString& text);

} // namespace triangulum::terminal
