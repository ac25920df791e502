#pragma once

#include <QColor>
#include <QFont>

#include <array>

/// The look that all figures share. They are drawn on white in any palette, as they will be on paper.
namespace triangulum::style {

inline const QColor ink(0x22, 0x27, 0x2e);
inline const QColor faintInk(0x5c, 0x65, 0x70);
inline const QColor rule(0xb4, 0xba, 0xc2);
inline const QColor faintRule(0xe6, 0xe9, 0xed);

// Blue and orange stay apart for every kind of colour blindness.
inline const QColor forward(0x1f, 0x62, 0xa8);
inline const QColor feedback(0xd9, 0x5f, 0x0e);

constexpr int textPixels = 12;

/// Sized in pixels and unhinted, so that text takes the same room on screen and on paper.
inline QFont font(int pixels = textPixels)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// The colour of the n-th line of a plot.
inline QColor series(std::size_t index)
{
    constexpr std::array<QRgb, 10> colours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
                                           0x56b4e9, 0x222222, 0x7a4fbf, 0x8c6d31, 0x999999};
    return {colours[index % colours.size()]};
}

} // namespace triangulum::style
