#pragma once

#include "app/import/importer.h"

namespace triangulum {

/// Enough to read a table again. It holds no cells, which may be many.
struct Origin {
    QString path;
    QByteArray pasted; ///< The text, where there is no path.
    ImportOptions options;
    QString tableId;
};

} // namespace triangulum
