#include "app/window/messages.h"

#include <QCoreApplication>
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
