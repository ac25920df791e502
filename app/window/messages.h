#pragma once

#include <QString>

class QLabel;
class QWidget;

namespace triangulum {

// Labels come from the user's files, so none of these ever takes text for markup.

/// Shows a message box, and returns at once.
void showError(QWidget* parent, const QString& summary, const QString& cause);

QLabel* makePlainLabel(QWidget* parent);

QString plainToolTip(const QString& text);

} // namespace triangulum
