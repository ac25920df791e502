#pragma once

class QWidget;

namespace triangulum {

/// The pages of docs/, which are built into the program.
void showManual(QWidget* parent);

} // namespace triangulum
