#pragma once

#include <QPainter>
#include <QPointF>
#include <QStringList>

#include <vector>

namespace triangulum {

/// Lists what the numbers or letters on a figure's axes stand for. No name is cut.
class RankKey
{
public:
    struct Entry {
        QString mark;
        QString name;

        bool operator==(const Entry&) const = default;
    };

    enum class Form {
        Columns,  ///< As many as make it least tall.
        Paragraph ///< Harder to look up, but shorter.
    };

    RankKey() = default;
    /// The remark stands above the entries.
    RankKey(const std::vector<Entry>& entries, const QString& remark, double width, int pixels,
            Form form = Form::Columns);

    double height() const { return m_height; }
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    struct Line {
        QPointF start; ///< Of the name. The mark ends a little before.
        QString mark;
        QString text;
    };

    void runOn(const std::vector<Entry>& entries, double top, double width);
    void fill(const std::vector<Entry>& entries, double top, double width, int columns);

    std::vector<Line> m_lines;
    QStringList m_remark;
    int m_pixels = 0;
    double m_height = 0;
};

} // namespace triangulum
