// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_ENTRY_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_ENTRY_HPP

#include <boost/graph/games/detail/acceptance/entry.hpp>
#include <boost/graph/games/detail/config.hpp>
#include <boost/graph/games/detail/timed_verification/lost_paths.hpp>

#include <cstdint>
#include <optional>

namespace boost::graph::games::detail
{

/// Checks that `table` wins `system` from its start. It is a template so that it can be compiled
/// separately.
template <class System>
std::optional<fault<location_number>>
check_timed_strategy(System& system, const rule_table& table,
                     const timed_verification::place_finder& place_of, work_meter& meter)
{
    const timed_verification::rule_graph graph(system, table, place_of, meter);
    if (graph.found() || graph.nodes().empty())
        return graph.found();

    for (const bool diverges : {true, false})
    {
        const timed_verification::lost_paths lost(system, table, graph, diverges);
        monitor<std::uint32_t> unheard(meter);
        const auto paths = acceptance::find_accepting_paths(
            graph.successors(), lost.condition(meter), unheard, std::uint32_t{0});
        if (const auto play = paths.lasso_from(0))
            return {{graph.nodes()[play->cycle.front().source].location,
                     diverges
                         ? "the strategy allows a cycle through this vertex that the opponent wins"
                         : "the strategy allows a cycle through this vertex on which it may stop "
                           "time"}};
    }
    return std::nullopt;
}

BOOST_GRAPH_GAMES_DETAIL_COMPILED(check_timed_strategy<timed_system>);

} // namespace boost::graph::games::detail

#endif
