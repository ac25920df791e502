#pragma once

#include <QSettings>
#include <QStringList>

namespace triangulum {

/// A remembered setting, declared once with its type.
template <typename T>
struct Preference {
    const char* key;

    T get() const { return QSettings().value(key).template value<T>(); }
    void set(const T& value) const { QSettings().setValue(key, QVariant::fromValue(value)); }
};

namespace preferences {

constexpr Preference<QStringList> recentFiles{"files/recent"};
constexpr Preference<QString> lastFolder{"files/folder"};
constexpr Preference<QByteArray> geometry{"window/geometry"};
constexpr Preference<QByteArray> layout{"window/layout"};

} // namespace preferences
} // namespace triangulum
