// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_NAME_TABLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_NAME_TABLE_HPP

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// The names of the vertices 0, 1, 2, ... in one string. Takes no memory while all are empty.
class name_table
{
public:
    /// Names are set in rising order of `v`.
    void set(std::size_t v, std::string_view name)
    {
        if (name.empty())
            return;
        m_ends.resize(v, m_text.size());
        m_text += name;
        m_ends.push_back(m_text.size());
    }

    std::string_view operator[](std::size_t v) const
    {
        if (v >= m_ends.size())
            return {};
        const std::size_t first = v == 0 ? 0 : m_ends[v - 1];
        return {m_text.data() + first, m_ends[v] - first};
    }

private:
    std::string m_text;
    std::vector<std::size_t> m_ends;
};

/// A readable property map whose copies share one `name_table`.
class name_table_map
{
public:
    using key_type = std::size_t;
    using value_type = std::string_view;
    using reference = std::string_view;
    using category = readable_property_map_tag;

    name_table_map() = default;
    explicit name_table_map(name_table names)
        : m_names(std::make_shared<const name_table>(std::move(names)))
    {
    }

    std::string_view operator[](std::size_t v) const
    {
        return m_names ? (*m_names)[v] : std::string_view();
    }

    friend std::string_view get(const name_table_map& map, std::size_t v) { return map[v]; }

private:
    std::shared_ptr<const name_table> m_names;
};

} // namespace boost::graph::games::detail

#endif
