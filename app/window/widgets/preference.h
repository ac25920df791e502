#pragma once

#include <QSettings>
#include <QStringList>

namespace triangulum {

/// A remembered setting, declared once with its type.
template <typename T>
struct Preference {
    const char* key;

    T get(const T& fallback = {}) const
    {
        return QSettings().value(key, QVariant::fromValue(fallback)).template value<T>();
    }
    void set(const T& value) const { QSettings().setValue(key, QVariant::fromValue(value)); }
};

namespace preferences {

constexpr Preference<QStringList> recentFiles{"files/recent"};
constexpr Preference<QString> lastFolder{"files/folder"};
constexpr Preference<QString> saveFolder{"files/saveFolder"};
constexpr Preference<QByteArray> geometry{"window/geometry"};
constexpr Preference<QByteArray> layout{"window/layout"};
constexpr Preference<bool> curvesAreFolded{"window/curvesFolded"};
constexpr Preference<QString> language{"window/language"};
constexpr Preference<QString> palette{"window/palette"};

constexpr Preference<QString> tableFormat{"export/tableFormat"};
constexpr Preference<QString> figureFormat{"export/figureFormat"};
constexpr Preference<double> figureMostHeight{"figure/mostHeight"};
constexpr Preference<QString> figureFont{"figure/font"};
constexpr Preference<double> figureWidth{"figure/width"};
constexpr Preference<double> figureHeight{"figure/height"};
constexpr Preference<bool> figureUsesInches{"figure/inches"};
constexpr Preference<int> figureResolution{"figure/resolution"};
constexpr Preference<double> figureFontSize{"figure/fontSize"};
constexpr Preference<bool> figureUsesCodes{"figure/codes"};
constexpr Preference<bool> figureHasKey{"figure/key"};
constexpr Preference<bool> figureIsGrey{"figure/greyscale"};
constexpr Preference<bool> figureIsTranslated{"figure/translated"};

} // namespace preferences
} // namespace triangulum
