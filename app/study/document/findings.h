#pragma once

#include <algorithm>
#include <memory>
#include <typeindex>
#include <unordered_map>

namespace triangulum {

/// What analyses have found about one table: at most one immutable value of each type, so copies are cheap.
class Findings
{
public:
    /// Null until it is found.
    template <typename T>
    const T* get() const
    {
        const auto found = m_entries.find(typeid(T));
        return found == m_entries.end() ? nullptr : static_cast<const T*>(found->second.value.get());
    }

    /// For a result that the study saves.
    template <typename T>
    void set(T value)
    {
        m_entries[typeid(T)] = {std::make_shared<const T>(std::move(value)), true};
    }

    /// For one that is worked out again whenever it is needed.
    template <typename T>
    void cache(T value)
    {
        m_entries[typeid(T)] = {std::make_shared<const T>(std::move(value)), false};
    }

    void update(const Findings& newer)
    {
        for (const auto& [type, entry] : newer.m_entries)
            m_entries[type] = entry;
    }

    bool needSaving() const
    {
        return std::ranges::any_of(m_entries, [](const auto& entry) { return entry.second.isSaved; });
    }

private:
    struct Entry {
        std::shared_ptr<const void> value;
        bool isSaved = false;
    };

    // Not a std::map: MinGW 12 orders types inconsistently if one is in an unnamed namespace.
    std::unordered_map<std::type_index, Entry> m_entries;
};

} // namespace triangulum
