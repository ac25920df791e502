#pragma once

#include <QString>

#include <stdexcept>

namespace triangulum {

/// A fault that the user can mend, such as bad input. Its message is translated, and names the cause and the place.
class UserError : public std::runtime_error
{
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// What went wrong, in words for the user. Call it inside a catch block.
QString describeCurrentException();

} // namespace triangulum
