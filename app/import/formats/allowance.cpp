#include "app/import/formats/allowance.h"

#include "app/base/text.h"
#include "app/import/limits.h"

#include <algorithm>

namespace triangulum {

Allowance::Allowance(std::int64_t fileBytes)
    : m_mostUnpacked(std::clamp<double>(limits::packingRatio * static_cast<double>(fileBytes),
                                        limits::unpackedBytesOfAny, limits::unpackedBytes)),
      m_mostCellBytes(std::max(limits::unpackedBytesOfAny, limits::cellBytesRatio * fileBytes))
{
}

void Allowance::reserveUnpacked(double bytes)
{
    m_unpacked += bytes;
    if (m_unpacked > m_mostUnpacked)
        throw PastAllowance(Text::tr("The file unpacks to %1 MB, and the limit for a file of its size is %2 MB.")
                                .arg(Text::number(m_unpacked / 1e6, 3), Text::number(m_mostUnpacked / 1e6, 3)));
}

void Allowance::spendUnpacked(double bytes)
{
    m_unpacked += bytes;
    if (m_unpacked > m_mostUnpacked)
        throw PastAllowance(Text::tr("The file unpacks to more than %1 MB, which is the limit for a file of its size.")
                                .arg(Text::number(m_mostUnpacked / 1e6, 3)));
}

void Allowance::spendOnCells(std::int64_t bytes)
{
    m_cellBytes += bytes;
    if (m_cellBytes > m_mostCellBytes)
        throw PastAllowance(
            Text::tr("The workbook’s cells would take more than %1 MB, which is the limit for a file of its size.")
                .arg(m_mostCellBytes / 1'000'000));
}

} // namespace triangulum
