// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_IO_NAME_TABLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_IO_NAME_TABLE_HPP

#include <boost/graph/games/detail/core/list_table.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <memory>
#include <string_view>
#include <utility>

namespace boost::graph::games::detail
{

using name_table = list_table<char>;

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
        return m_names ? as_text((*m_names)[v]) : std::string_view();
    }

    friend std::string_view get(const name_table_map& map, std::size_t v) { return map[v]; }

private:
    std::shared_ptr<const name_table> m_names;
};

} // namespace boost::graph::games::detail

#endif
