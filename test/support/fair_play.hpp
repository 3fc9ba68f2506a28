// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_FAIR_PLAY_HPP
#define GRAPH_GAMES_TEST_SUPPORT_FAIR_PLAY_HPP

#include <boost/graph/games/fairness.hpp>
#include <boost/graph/games/lasso.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <vector>

namespace support
{

/// Whether a run that repeats exactly the edges `recurring` is fair, by the definition.
template <class Graph, class Edge, class ActionOf, class Owed>
bool is_fair(const Graph& g, const std::vector<Edge>& recurring, ActionOf action_of, Owed owed)
{
    using boost::graph::games::fairness;
    using action = decltype(action_of(recurring.front()));
    std::set<action> taken;
    std::map<action, std::size_t> steps_enabled;
    for (const Edge& step : recurring)
    {
        taken.insert(action_of(step));
        std::set<action> enabled;
        for (const auto e : boost::make_iterator_range(out_edges(source(step, g), g)))
            enabled.insert(action_of(e));
        for (const action& a : enabled)
            ++steps_enabled[a];
    }
    for (const auto& [a, steps] : steps_enabled)
        if (taken.count(a) == 0 && (owed(a) == fairness::strong ||
                                    (owed(a) == fairness::weak && steps == recurring.size())))
            return false;
    return true;
}

/// Whether `run` is a path from `start` whose cycle closes.
template <class Graph>
bool is_run_from(const Graph& g, typename boost::graph_traits<Graph>::vertex_descriptor start,
                 const boost::graph::games::lasso<Graph>& run)
{
    for (const auto* path : {&run.stem, &run.cycle, &run.cycle})
        for (const auto& e : *path)
        {
            if (source(e, g) != start)
                return false;
            start = target(e, g);
        }
    return !run.cycle.empty();
}

} // namespace support

#endif
