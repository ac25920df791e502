#pragma once

#include "app/study/document/comparison.h"
#include "app/study/document/study_view.h"

#include <QWidget>

class QLabel;

namespace triangulum {

class Heatmap;

/// Two heatmaps with one colour scale, and linked zoom, hover and selection.
class SideBySide : public QWidget
{
    Q_OBJECT

public:
    explicit SideBySide(QWidget* parent = nullptr);

    void setContent(const Compared& left, const Compared& right);
    void markSector(const Table* table, int sector);
    Zoom zoom() const;

signals:
    void hovered(const QString& description);

private:
    /// The same sector on the other side, or -1.
    int partnerOf(std::size_t side, int sector) const;

    std::array<Heatmap*, 2> m_maps{};
    std::array<QLabel*, 2> m_titles{};
    std::array<TablePtr, 2> m_tables;
    std::optional<SectorMatch> m_match;
};

} // namespace triangulum
