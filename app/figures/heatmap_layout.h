#pragma once

#include "app/figures/axis_labels.h"
#include "app/figures/heatmap_legend.h"
#include "app/figures/side_labels.h"

namespace triangulum {

/// Where the parts of one or two printed heatmaps stand: the squares, their labels, the legends and the key.
struct HeatmapLayout {
    /// What has to find room.
    struct Content {
        int panelCount = 1;
        double cellsAcross = 0;
        int sectorCount = 0;      ///< Of the largest table, for the width of a rank.
        std::vector<Sector> rows; ///< Those in sight, panel by panel.
        QStringList captions;     ///< One for each panel, or none.
        double sideLabelWidth = 0;
        std::vector<HeatmapLegend> legends;        ///< One for all, or one for each panel.
        std::vector<RankKey::Entry> names;         ///< For the key, if the rows cannot be named.
        std::vector<RankKey::Entry> calledOut;     ///< For the key, if even that has no room for all names.
        std::vector<RankKey::Entry> abbreviations; ///< For the key in any case.
        QString keyRemark;
        bool needsKey = false; ///< The columns are other sectors than the rows, whose names would not tell them.
    };

    static constexpr double margin = 5;
    static constexpr double gap = 4;
    static constexpr double captionPitch = 15;

    /// Names beside the rows if the squares stay large enough, and else ranks with a key. Throws UserError.
    static HeatmapLayout best(const Content& content, FigureRoom room, const FigureStyle& style);

    QSize size;
    std::vector<QRectF> frames;
    std::vector<QStringList> captions;
    std::vector<QPointF> captionPlaces; ///< The middle of the top.
    std::optional<AxisLabels> names;
    int namePixels = 0; ///< Beside the rows, or in the key.
    int rankPixels = 0;
    int titlePixels = 0; ///< Of the axes' titles and the legends.
    double rankWidth = 0;
    double left = 0; ///< From the title of the rows to the square.
    double top = 0;
    std::vector<QRectF> legendRooms;
    RankKey key;
    QPointF keyPlace;
    bool namesAll = false;
    RankKey::Form keyForm = RankKey::Form::Columns;
};

} // namespace triangulum
