#include "app/window/shell/welcome_page.h"

#include "app/window/widgets/icons.h"

#include <QAction>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace triangulum {

WelcomePage::WelcomePage(QAction* open, QAction* example, QWidget* parent) : QWidget(parent), m_recent(new QVBoxLayout)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    auto* logo = new QLabel;
    logo->setPixmap(iconNamed("triangulum").pixmap(96));
    auto* title = new QLabel(tr("Find the hierarchy in an input-output table"));
    QFont font = title->font();
    font.setPointSizeF(font.pointSizeF() * 1.8);
    title->setFont(font);
    auto* hint =
        new QLabel(tr("Open a table as your statistical office publishes it, drop its file here, or paste its cells."));

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (const auto& [action, text] :
         {std::pair{open, tr("Open a Table…")}, std::pair{example, tr("Try the Example")}}) {
        auto* button = new QPushButton(text);
        button->setObjectName(action->objectName());
        button->setMinimumSize(button->sizeHint() + QSize(40, 12));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(16);
    layout->addStretch(2);
    for (QLabel* label : {logo, title, hint})
        layout->addWidget(label, 0, Qt::AlignHCenter);
    layout->addLayout(buttons);
    layout->addSpacing(8);
    m_recent->setSpacing(0);
    layout->addLayout(m_recent);
    layout->addStretch(3);
}

void WelcomePage::setRecentFiles(const QList<QAction*>& actions)
{
    constexpr int shown = 6;
    while (const QLayoutItem* item = m_recent->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    if (!actions.isEmpty())
        m_recent->addWidget(new QLabel(u"<b>%1</b>"_s.arg(tr("Recent files"))), 0, Qt::AlignHCenter);
    for (QAction* action : actions.mid(0, shown)) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        m_recent->addWidget(button, 0, Qt::AlignHCenter);
    }
}

} // namespace triangulum
