#pragma once

class QWidget;

namespace triangulum {

/// The version, the licences and how to cite.
void showAbout(QWidget* parent);

} // namespace triangulum
