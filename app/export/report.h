#pragma once

#include "app/export/command_line.h"
#include "app/figures/drawing.h"
#include "app/figures/flow_scale.h"
#include "app/study/document/comparison.h"

#include <QIODevice>

namespace triangulum {

/// One ordering from its source to the command that repeats it, as a short paper in PDF.
class Report
{
public:
    /// On the GUI thread, as it draws the figures.
    Report(Compared subject, ScaleKind scale, FigureStyle style);

    /// On any thread.
    void write(QIODevice& file, const CommandLine& command, const JobControl& control) const;

private:
    Compared m_subject;
    FigureStyle m_style;
    Drawing m_heatmap;
    std::optional<Drawing> m_distribution;
    std::optional<Drawing> m_convergence;
};

} // namespace triangulum
