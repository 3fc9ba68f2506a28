// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_VISITORS_HPP
#define BOOST_GRAPH_GAMES_VISITORS_HPP

#include <boost/graph/games/player.hpp>

#include <cstddef>
#include <cstdint>

namespace boost::graph::games
{

/// How far a solver has come.
struct solver_progress
{
    std::size_t vertices = 0;        ///< Size of the graph that is being solved.
    std::size_t solved_vertices = 0; ///< Vertices whose answer is known.
    std::uint64_t edge_visits = 0;   ///< Adjacency entries read so far.
};

/// A visitor that ignores every event. Derive from it and hide the events of interest.
/// Throwing from an event cancels the solver and leaves the output maps untouched.
struct default_game_visitor
{
    /// `winner` wins from all of `vertices`, a range that is valid during the call.
    /// Every vertex of a game is reported once.
    template <class VertexRange, class Graph>
    void dominion_found(player /*winner*/, const VertexRange& /*vertices*/, const Graph& /*g*/)
    {
    }

    /// `vertices` is strongly connected and holds a cycle that satisfies the objective.
    template <class VertexRange, class Graph>
    void component_found(const VertexRange& /*vertices*/, const Graph& /*g*/)
    {
    }

    /// Called at the start, then after each fraction of a millisecond of work, and once more with
    /// the final counts before the outputs are written.
    void progress(const solver_progress& /*state*/) {}
};

} // namespace boost::graph::games

#endif
