// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_LIST_TABLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_LIST_TABLE_HPP

#include <boost/graph/games/detail/core/span.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// Numbered lists in one block of memory. Every list is empty until it is set.
template <class T>
class list_table
{
public:
    /// One more than the last list that is not empty.
    std::size_t extent() const { return m_offsets.size() - 1; }
    std::size_t num_entries() const { return m_entries.size(); }

    span<const T> operator[](std::size_t list) const
    {
        if (list >= extent())
            return {};
        return {m_entries.data() + m_offsets[list], m_entries.data() + m_offsets[list + 1]};
    }

    /// Lists are set in rising order.
    void set(std::size_t list, span<const T> entries)
    {
        if (entries.empty())
            return;
        m_offsets.resize(list + 1, m_entries.size());
        m_entries.insert(m_entries.end(), entries.begin(), entries.end());
        m_offsets.push_back(m_entries.size());
    }

private:
    std::vector<std::size_t> m_offsets = {0};
    std::vector<T> m_entries;
};

inline std::string_view as_text(span<const char> characters)
{
    return {characters.data(), characters.size()};
}

/// Numbers distinct lists in the order in which they first come.
template <class T>
class list_interner
{
public:
    static constexpr std::uint32_t absent = ~std::uint32_t{0};

    const list_table<T>& lists() const { return m_lists; }
    list_table<T> release() { return std::move(m_lists); }

    std::uint32_t find(span<const T> list) const { return m_slots[slot_of(list)]; }

    /// The number of `list`, and whether it is new.
    std::pair<std::uint32_t, bool> insert(span<const T> list)
    {
        std::uint32_t& slot = m_slots[slot_of(list)];
        if (slot != absent)
            return {slot, false};
        slot = m_size++;
        m_lists.set(slot, list);
        if (m_size > m_slots.size() / 2)
            grow();
        return {m_size - 1, true};
    }

private:
    std::size_t slot_of(span<const T> list) const
    {
        const std::string_view bytes(reinterpret_cast<const char*>(list.data()),
                                     list.size() * sizeof(T));
        for (std::size_t slot = std::hash<std::string_view>()(bytes);; ++slot)
        {
            slot &= m_slots.size() - 1;
            const span<const T> held = m_lists[m_slots[slot]];
            if (m_slots[slot] == absent ||
                std::equal(held.begin(), held.end(), list.begin(), list.end()))
                return slot;
        }
    }

    void grow()
    {
        m_slots.assign(2 * m_slots.size(), absent);
        for (std::uint32_t number = 0; number < m_size; ++number)
            m_slots[slot_of(m_lists[number])] = number;
    }

    list_table<T> m_lists;
    std::vector<std::uint32_t> m_slots = std::vector<std::uint32_t>(16, absent);
    std::uint32_t m_size = 0;
};

} // namespace boost::graph::games::detail

#endif
