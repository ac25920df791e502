#pragma once

#include <QMessageBox>

class QLabel;

namespace triangulum {

// Labels come from the user's files, so none of these ever takes text for markup.

/// It deletes itself when it is closed.
QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text);

/// Shows a message box, and returns at once.
void showError(QWidget* parent, const QString& summary, const QString& cause);

QLabel* makePlainLabel(QWidget* parent);

QString plainToolTip(const QString& text);

} // namespace triangulum
