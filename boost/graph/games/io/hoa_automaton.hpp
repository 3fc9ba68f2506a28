// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_IO_HOA_AUTOMATON_HPP
#define BOOST_GRAPH_GAMES_IO_HOA_AUTOMATON_HPP

#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/detail/hoa/automaton.hpp>
#include <boost/graph/games/io/hoa_header.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
#include <string_view>
#include <utility>

namespace boost::graph::games
{

/// An automaton that was read from HOA. Its states are the vertices of a compact arena, with the
/// file's numbers. Each distinct label, and each distinct list of sets, is stored once.
class hoa_automaton
{
public:
    using vertex_descriptor = compact_arena::vertex_descriptor;
    using edge_descriptor = compact_arena::edge_descriptor;

    /// Numbers of acceptance sets, in rising order.
    using set_range = iterator_range<const std::uint32_t*>;

    explicit hoa_automaton(detail::hoa::automaton data) : m_data(std::move(data)) {}

    const hoa_header& header() const noexcept { return m_data.header; }

    /// The edges of each state are in the file's order, without those that no letter can take.
    const compact_arena& graph() const noexcept { return m_data.graph; }

    /// Empty if the state has none.
    std::string_view name(vertex_descriptor v) const { return m_data.name(v); }

    /// In HOA's syntax, without brackets. State labels and implicit labels are found here too.
    std::string_view label(edge_descriptor e) const { return m_data.label(e.position); }

    set_range state_sets(vertex_descriptor v) const { return as_range(m_data.state_sets(v)); }

    /// The sets that `e` is in beside those of its source.
    set_range edge_sets(edge_descriptor e) const { return as_range(m_data.edge_sets(e.position)); }

private:
    static set_range as_range(detail::acceptance::set_list sets)
    {
        return {sets.begin(), sets.end()};
    }

    detail::hoa::automaton m_data;
};

} // namespace boost::graph::games

#endif
