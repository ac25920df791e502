#include "app/window/shell/bars.h"

#include "app/base/text.h"
#include "app/window/widgets/icons.h"

#include <QAction>
#include <QKeySequence>
#include <QProgressBar>
#include <QSizePolicy>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace triangulum {

QToolBar* makeToolBar(const Actions& actions, QWidget* methodPicker)
{
    auto* bar = new QToolBar(Text::tr("Main"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    const auto add = [&](const char* name, const QString& label, const QString& help) {
        QAction* action = actions.named(name);
        action->setIcon(iconNamed(name));
        action->setIconText(label);
        action->setToolTip(action->shortcut().isEmpty()
                               ? help
                               : u"%1 (%2)"_s.arg(help, action->shortcut().toString(QKeySequence::NativeText)));
        bar->addAction(action);
        return qobject_cast<QToolButton*>(bar->widgetForAction(action));
    };
    add("open", Text::tr("Open"), Text::tr("Open an input-output table or a study"));
    add("save", Text::tr("Save"), Text::tr("Save the tables, orderings and runs as one study"));
    add("prepare", Text::tr("Prepare"),
        Text::tr("Add up sectors or regions, take one region, or add and subtract tables"));
    add("weighting", Text::tr("Flows or Coefficients"), Text::tr("Choose what is triangulated"));
    bar->addSeparator();
    add("triangulate", Text::tr("Triangulate"),
        Text::tr("Order the sectors so that the most flow lies above the diagonal"));
    bar->addWidget(methodPicker);
    add("options", Text::tr("Options"), Text::tr("The method’s limits, parameters and citation"));
    bar->addSeparator();
    add("runAll", Text::tr("Run All Methods"), Text::tr("Run every method on this table, and compare them"));
    add("stop", Text::tr("Stop"), Text::tr("End all runs, and keep their best orderings"));

    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    add("export", Text::tr("Export"), Text::tr("Tables, figures and the report"))
        ->setPopupMode(QToolButton::InstantPopup);
    return bar;
}

QStatusBar* makeStatusBar(Jobs& jobs)
{
    auto* bar = new QStatusBar;
    auto* progress = new QProgressBar;
    progress->setMaximumSize(200, bar->fontMetrics().height());
    auto* cancel = new QToolButton;
    cancel->setText(Text::tr("Cancel"));
    QObject::connect(cancel, &QToolButton::clicked, &jobs, &Jobs::stopAll);
    // Until a job says how far it is, the bar only shows that it is at work.
    QObject::connect(&jobs, &Jobs::busyChanged, progress, [progress] { progress->setMaximum(0); });
    QObject::connect(&jobs, &Jobs::progressed, progress, [progress](int percent) {
        progress->setMaximum(100);
        progress->setValue(percent);
    });
    for (QWidget* widget : std::initializer_list<QWidget*>{progress, cancel}) {
        bar->addPermanentWidget(widget);
        widget->hide();
        QObject::connect(&jobs, &Jobs::busyChanged, widget, &QWidget::setVisible);
    }
    bar->setMinimumHeight(cancel->sizeHint().height() + 6);
    return bar;
}

} // namespace triangulum
