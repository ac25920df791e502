#pragma once

class QWidget;

namespace triangulum {

/// The pages of docs/, which are built into the program.
void showManual(QWidget* parent);

/// The version, the licences and how to cite.
void showAbout(QWidget* parent);

} // namespace triangulum
