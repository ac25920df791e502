#pragma once

#include "app/study/runs/jobs.h"
#include "app/window/shell/actions.h"

#include <QWidget>

class QStatusBar;
class QToolBar;

namespace triangulum {

/// The menus must have been made.
QToolBar* makeToolBar(const Actions& actions, QWidget* methodPicker);

/// With the progress of the jobs, and a button that cancels them.
QStatusBar* makeStatusBar(Jobs& jobs);

} // namespace triangulum
