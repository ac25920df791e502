#pragma once

#include <QStringList>
#include <QWidget>

#include <functional>

namespace triangulum {

/// Returns at once. Formats are known by content, so every file is on offer.
void askWhatToOpen(QWidget* parent, const QString& title, bool allowsSeveral,
                   const std::function<void(const QString& path)>& take);

} // namespace triangulum
