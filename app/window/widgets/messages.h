#pragma once

#include <QMessageBox>

#include <functional>

class QInputDialog;
class QLabel;

namespace triangulum {

// Labels come from the user's files, so none of these ever takes text for markup.

// These three delete themselves when they are closed.
QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text);

QDialog* makeDialog(QWidget* parent, const QString& title);
QInputDialog* makeQuestion(QWidget* parent, const QString& title, const QString& label);

/// Does the act, and shows the UserError that it may throw.
void attempt(QWidget* parent, const std::function<void()>& act);

/// Shows a message box, and returns at once.
void showError(QWidget* parent, const QString& summary, const QString& cause);

QLabel* makePlainLabel(QWidget* parent);

QString plainToolTip(const QString& text);

} // namespace triangulum
