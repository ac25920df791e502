#pragma once

class QMenu;

namespace triangulum {

/// The language and the palette that the user chose. Call it before any window is made.
void applyPreferences();

void addAppearanceMenus(QMenu* menu);

} // namespace triangulum
