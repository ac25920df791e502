#pragma once

#include "app/table/table.h"

#include <QMultiHash>

#include <array>
#include <optional>

namespace triangulum {

/// Finds the one sector that a user means by a code, a name or both, whatever the case and punctuation.
/// The start of a name, even with words left out, is enough where no other name fits.
class SectorIndex
{
public:
    explicit SectorIndex(const Table& table);

    std::optional<int> find(const QString& label) const;

private:
    std::array<QMultiHash<QString, int>, 5> m_exact;
    std::array<QMultiHash<QString, int>, 5> m_folded;
    QStringList m_names;
};

} // namespace triangulum
