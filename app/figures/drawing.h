#pragma once

#include <QSize>

#include <functional>

class QPainter;

namespace triangulum {

/// A figure frozen at one size. It holds no widget, so a worker thread may paint it.
struct Drawing {
    static constexpr int unitsPerInch = 96;

    QSize size;
    std::function<void(QPainter&)> paint;
};

} // namespace triangulum
