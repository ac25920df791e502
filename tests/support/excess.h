#pragma once

#include <QByteArray>
#include <QList>

namespace triangulum::testing {

/// A small file that asks for far too much.
struct Excess {
    const char* name;
    QByteArray bytes;
    const char* refusal; ///< A part of the message.
};

QList<Excess> excessiveFiles();

} // namespace triangulum::testing
