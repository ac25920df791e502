#pragma once

#include <QtGlobal>

namespace triangulum::testing {

#ifdef Q_OS_WIN
constexpr bool isWindows = true;
#else
constexpr bool isWindows = false;
#endif

/// Whether this build writes SVG.
constexpr bool hasSvg = HAS_SVG;
constexpr const char* svgOrPdf = hasSvg ? "svg" : "pdf";

} // namespace triangulum::testing

#define SKIP_ON_WINDOWS(reason)                                                                                        \
    if (triangulum::testing::isWindows)                                                                                \
    QSKIP(reason)

#define SKIP_WITHOUT_SVG()                                                                                             \
    if (!triangulum::testing::hasSvg)                                                                                  \
    QSKIP("It reads an SVG file, which this build does not write.")
