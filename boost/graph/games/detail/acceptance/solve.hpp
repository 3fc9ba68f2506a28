// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_SOLVE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_SOLVE_HPP

#include <boost/graph/games/detail/acceptance/answer.hpp>
#include <boost/graph/games/detail/acceptance/lazy_union.hpp>
#include <boost/graph/games/detail/acceptance/pair_marker.hpp>
#include <boost/graph/games/detail/acceptance/parity_condition.hpp>
#include <boost/graph/games/detail/streett/choose_method.hpp>
#include <boost/range/irange.hpp>

#include <cstddef>
#include <utility>

namespace boost::graph::games::detail::acceptance
{

inline answer solve_marks(const marked_graph& g, const streett_marks& marks,
                          span<const state> starts, streett_method method, monitor<state>& events)
{
    arena<state> edges(events, g.successors());
    streett_search<state> search(edges, marks, events);
    solve_by(method, search);
    return {winning_states(g, search), find_lasso(search, starts)};
}

/// The states with a run that satisfies `condition`, and such a run from one of `starts`.
/// A conjunction of pairs goes to `method` with the graph as it is. Throws `too_complex`.
inline answer solve(const marked_graph& g, const formula& condition, span<const state> starts,
                    streett_method method, monitor<state>& events)
{

    const std::size_t num_sets = condition.num_sets();
    census counted(num_sets);
    for (state s = 0; s < g.size(); ++s)
        counted.add(g, s, every_edge());
    events.step(counted.size());
    formula f = condition.restricted_to(counted);
    if (const auto pairs = pair_condition::of(f, counted))
    {
        pair_marker marker(g, counted, num_sets, events);
        return solve_marks(g, marker.mark(*pairs, irange(g.size()), every_edge()), starts, method,
                           events);
    }
    if (const auto priorities = parity_condition::of(f))
        return solve_parity(g, *priorities, starts, events);
    return lazy_union(g, num_sets, counted, method, events).solve(std::move(f), starts);
}

} // namespace boost::graph::games::detail::acceptance

#endif
