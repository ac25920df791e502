#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace triangulum {

/// The square of a heatmap that is in sight, in shares of the table's side.
struct Zoom {
    double left = 0;
    double top = 0;
    double span = 1;

    bool operator==(const Zoom&) const = default;
};

/// What the window shows of a study. Orderings are counted from 0 through all its tables. An unknown word or number
/// stands for the default.
struct StudyView {
    int current = 0;
    std::optional<std::vector<int>> ticked; ///< None until the user has chosen.
    QString tab;
    QString comparison;
    QString scale;
    QString clock;

    Zoom zoom;
    QString remark; ///< On the ticked orderings, such as that they are aligned.
    bool hasFinalGoodsFirst = false;

    bool operator==(const StudyView&) const = default;
};

} // namespace triangulum
