#pragma once

#include "app/base/user_error.h"

#include <QByteArray>

namespace triangulum {

/// The file is sound, but of a kind that holds no cells: a picture, a letter, a web page.
struct NoCells : UserError {
    using UserError::UserError;
};

/// Throws UserError, with the way on, if the bytes begin a file of R, Stata, MATLAB or GAMS, or a kind of archive that
/// is not read.
void refuseOtherFormats(const QByteArray& bytes);

} // namespace triangulum
