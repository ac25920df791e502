#pragma once

namespace triangulum {

/// What both programs do straight after creating the application: names it, loads the translations, and keeps the
/// user's locale out of the C library, where it would change how numbers are written to files.
void setUpApplication();

} // namespace triangulum
