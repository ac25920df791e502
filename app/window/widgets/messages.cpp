#include "app/window/widgets/messages.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QLabel>

using namespace Qt::StringLiterals;

namespace triangulum {

QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text)
{
    auto* box = new QMessageBox(icon, QCoreApplication::applicationName(), text, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

QDialog* makeDialog(QWidget* parent, const QString& title)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    return dialog;
}

QInputDialog* makeQuestion(QWidget* parent, const QString& title, const QString& label)
{
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(plainToolTip(label));
    return dialog;
}

void attempt(QWidget* parent, const std::function<void()>& act)
{
    try {
        act();
    } catch (const UserError& error) {
        showError(parent, Text::tr("That cannot be done."), error.message());
    } catch (const NotEnoughMemory&) {
        showError(parent, Text::tr("That cannot be done."), describeCurrentException());
    }
}

void showError(QWidget* parent, const QString& summary, const QString& cause)
{
    makeMessageBox(parent, QMessageBox::Warning, summary + u"\n\n"_s + cause)->open();
}

QLabel* makePlainLabel(QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    return label;
}

QString plainToolTip(const QString& text)
{
    return u"<qt>%1</qt>"_s.arg(text.toHtmlEscaped().replace(u'\n', u"<br>"_s));
}

} // namespace triangulum
