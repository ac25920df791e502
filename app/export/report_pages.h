#pragma once

#include "app/base/job_control.h"
#include "app/figures/drawing.h"

#include <QFont>
#include <QPainter>
#include <QPdfWriter>

#include <vector>

namespace triangulum {

/// Lays text, tables and figures out down A4 pages. Nothing is ever taken for markup.
class ReportPages
{
public:
    /// The units are those of a figure with text of 9 points.
    static constexpr int unitsPerInch = 96;
    static constexpr double textWidth = 640;
    static constexpr double textHeight = 950;
    static constexpr double linePitch = 16;

    struct Column {
        double width = 0;
        Qt::Alignment side = Qt::AlignLeft;
    };

    ReportPages(QPdfWriter& writer, const JobControl& control);

    void title(const QString& text);
    /// It stays on one page with the start of what follows.
    void heading(const QString& text, double following = 4 * linePitch);
    /// An empty one leaves no trace.
    void paragraph(const QString& text);
    void line(const QString& text, const QFont& font);

    /// A short table stays on one page, and a long one has several rows on each. Its headings are repeated.
    void table(const QString& title, const std::vector<Column>& columns, const QStringList& headings,
               const QList<QStringList>& rows);
    void figure(const Drawing& drawing, const QString& caption);

private:
    using Row = QList<QStringList>; ///< The lines of each cell.

    void write(const QString& text, const QFont& font);
    void row(const std::vector<Column>& columns, const Row& cells, const QFont& font);
    /// Returns whether that took a new page.
    bool makeRoom(double height);
    void beginPage();

    QPdfWriter& m_writer;
    const JobControl& m_control;
    QPainter m_painter;
    double m_y = 0;
    int m_page = 0;
    int m_figures = 0;
};

} // namespace triangulum
