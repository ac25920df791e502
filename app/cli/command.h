#pragma once

#include "app/cli/arguments.h"

namespace triangulum {

struct Command {
    QString name;
    QString summary;
    void (*declare)(Arguments&);
    void (*run)(const Arguments&);
};

Command inspectCommand();
Command solveCommand();
Command compareCommand();
Command batchCommand();
Command methodsCommand();
Command generateCommand();

} // namespace triangulum
