#pragma once

#include <QIODevice>
#include <QStringList>

#include <functional>

namespace triangulum {

/// Writes the file whole or not at all: whatever goes wrong, an older file of that name stays as it was.
/// Throws UserError with the cause.
void writeSafely(const QString& path, const std::function<void(QIODevice&)>& write);

/// The path's extension in lower case. Throws UserError unless it is one of `known`.
QString requireExtension(const QString& path, const QStringList& known);

/// Throws UserError if the path is the file that was read.
void refuseToOverwrite(const QString& path, const QString& source);

} // namespace triangulum
