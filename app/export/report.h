#pragma once

#include "app/export/command_line.h"
#include "app/figures/drawing.h"
#include "app/study/document/comparison.h"

#include <QIODevice>

namespace triangulum {

/// One ordering from its source to the command that repeats it, as a PDF.
class Report
{
public:
    /// On the GUI thread, as it draws the figures.
    Report(Compared subject, const FigureStyle& style);

    /// On any thread.
    void write(QIODevice& file, const CommandLine& command, const JobControl& control) const;

private:
    Compared m_subject;
    bool m_isTranslated;
    std::vector<std::pair<QString, Drawing>> m_figures;
};

} // namespace triangulum
