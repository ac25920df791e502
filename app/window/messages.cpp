#include "app/window/messages.h"

#include <QCoreApplication>
#include <QLabel>
#include <QMessageBox>

using namespace Qt::StringLiterals;

namespace triangulum {

void showError(QWidget* parent, const QString& summary, const QString& cause)
{
    auto* box = new QMessageBox(QMessageBox::Warning, QCoreApplication::applicationName(), summary + u"\n\n"_s + cause,
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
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
