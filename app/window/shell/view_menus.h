#pragma once

#include "app/window/shell/actions.h"

#include <QWidget>

namespace triangulum {

class ResultView;

// The menus that change nothing in the study.
void addViewMenu(Actions& actions, ResultView& view, Selection& selection);
void addHelpMenu(Actions& actions, QWidget* window);

} // namespace triangulum
