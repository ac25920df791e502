#include "app/table/sector_index.h"

#include "app/table/labels.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {

SectorIndex::SectorIndex(const Table& table)
{
    for (int i = 0; i < table.size(); ++i) {
        const Sector& sector = table.sectors[i];
        const std::array labels{sector.code, sector.name, Sector{sector.code, sector.name}.label(), sector.label(),
                                QString(sector.name + u' ' + sector.code)};
        m_names << sector.name;
        for (std::size_t kind = 0; kind < labels.size(); ++kind) {
            m_exact[kind].insert(labels[kind], i);
            m_folded[kind].insert(foldLabel(labels[kind]), i);
        }
    }
}

std::optional<int> SectorIndex::find(const QString& label) const
{
    for (const auto& [lookups, key] : {std::pair{&m_exact, label.trimmed()}, {&m_folded, foldLabel(label)}})
        for (const QMultiHash<QString, int>& sectors : *lookups)
            if (sectors.count(key) == 1)
                return sectors.value(key);

    static const QRegularExpression gaps(uR"([^\p{L}\p{N}]+)"_s);
    const QStringList words = label.split(gaps, Qt::SkipEmptyParts);
    // A short word or a number is more likely a mistyped code.
    if (words.isEmpty() || words.front().size() < 4 ||
        !std::ranges::all_of(words.front(), [](QChar c) { return c.isLetter(); }))
        return std::nullopt;
    const QRegularExpression pattern(u'^' + words.join(uR"(.*\b)"_s),
                                     QRegularExpression::CaseInsensitiveOption |
                                         QRegularExpression::UseUnicodePropertiesOption);
    if (m_names.filter(pattern).size() != 1)
        return std::nullopt;
    return static_cast<int>(m_names.indexOf(m_names.filter(pattern).front()));
}

} // namespace triangulum
