#include "app/import/formats/binary_cells.h"

#include "app/import/formats/cell_format.h"

#include <algorithm>
#include <bit>
#include <map>

namespace triangulum {

double unpackRk(std::uint32_t packed)
{
    const double value = (packed & 0x2U) != 0 ? static_cast<std::int32_t>(packed) >> 2
                                              : std::bit_cast<double>(std::uint64_t{packed & ~0x3U} << 32U);
    return (packed & 0x1U) != 0 ? value / 100 : value;
}

std::string boolOrError(bool isError, unsigned value)
{
    static const std::map<unsigned, const char*> errors{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"},
                                                        {0x17, "#REF!"},  {0x1d, "#NAME?"},  {0x24, "#NUM!"}};
    if (!isError)
        return value == 0 ? "FALSE" : "TRUE";
    return errors.contains(value) ? errors.at(value) : "#N/A";
}

QString withRaisedDigits(QString text, const std::vector<FontChange>& changes, const std::set<int>& raisedFonts)
{
    qsizetype done = 0;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const qsizetype start = std::clamp(changes[i].at, done, text.size());
        done = i + 1 < changes.size() ? std::clamp(changes[i + 1].at, start, text.size()) : text.size();
        if (raisedFonts.contains(changes[i].font))
            text.replace(start, done - start, raised(text.mid(start, done - start)));
    }
    return text;
}

} // namespace triangulum
