// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_AUTOMATON_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_AUTOMATON_HPP

#include <boost/graph/games/detail/acceptance/formula.hpp>
#include <boost/graph/games/detail/acceptance/marked_graph.hpp>
#include <boost/graph/games/io/hoa_header.hpp>

#include <cstddef>
#include <string_view>

namespace boost::graph::games::detail::hoa
{

using acceptance::state;

/// An automaton as it was read, without the edges whose label no letter satisfies.
struct automaton : acceptance::marked_graph
{
    hoa_header header;
    acceptance::formula condition;
    list_table<char> state_names;
    list_table<char> distinct_labels;
    packed_numbers label_numbers;
    std::size_t acceptance_line = 0;
    std::size_t controllable_line = 0;

    std::string_view name(state s) const { return as_text(state_names[s]); }

    std::string_view label(std::size_t edge) const
    {
        return as_text(distinct_labels[label_numbers[edge]]);
    }
};

} // namespace boost::graph::games::detail::hoa

#endif
