// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_RANDOM_SYSTEM_HPP
#define GRAPH_GAMES_TEST_SUPPORT_RANDOM_SYSTEM_HPP

#include <boost/dynamic_bitset.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/visitors.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <utility>
#include <vector>

// The graphs on which the applications are tested: games, automata and transition systems.

namespace support
{

struct system_vertex
{
    std::size_t number = 0;
    std::size_t index = 0; ///< Descending, with gaps.
    int owner = 0;
    int label = 0;
    bool marked = false;
    std::vector<int> assumptions;
    std::vector<int> guarantees;
    int winner = -1;
};

struct system_edge
{
    int label = 0;
    bool marked = false;
    boost::dynamic_bitset<> assumptions;
    boost::dynamic_bitset<> guarantees;
};

template <class Storage>
using basic_system =
    boost::adjacency_list<Storage, Storage, boost::directedS, system_vertex, system_edge>;
using vector_system = basic_system<boost::vecS>;
using list_system = basic_system<boost::listS>;

class dice
{
public:
    explicit dice(unsigned seed) : m_engine(seed) {}
    int below(int bound) { return static_cast<int>(m_engine() % static_cast<unsigned>(bound)); }
    bool one_in(int odds) { return below(odds) == 0; }

private:
    std::mt19937 m_engine;
};

template <class Graph>
auto vertices_of(const Graph& g)
{
    return boost::make_iterator_range(vertices(g));
}

template <class Graph>
auto edges_of(typename Graph::vertex_descriptor v, const Graph& g)
{
    return boost::make_iterator_range(out_edges(v, g));
}

/// Fills the empty `g`, with self-loops, parallel edges and sometimes dead ends.
template <class Graph>
void fill_randomly(Graph& g, dice& roll, int size, int vertex_labels, int edge_labels)
{
    const int degree = 1 + roll.below(4);
    const int mark_odds = 2 + roll.below(4);
    const bool has_dead_ends = roll.one_in(3);
    std::vector<typename Graph::vertex_descriptor> all;
    for (int i = 0; i < size; ++i)
    {
        const auto v = all.emplace_back(add_vertex(g));
        g[v].number = static_cast<std::size_t>(i);
        g[v].index = 3 * static_cast<std::size_t>(size - i);
        g[v].owner = roll.below(2);
        g[v].label = roll.below(vertex_labels);
        g[v].marked = roll.one_in(mark_odds);
    }
    for (const auto v : all)
        for (int left = has_dead_ends && roll.one_in(6) ? 0 : 1 + roll.below(degree); left > 0;
             --left)
        {
            const auto e = add_edge(v, all[static_cast<std::size_t>(roll.below(size))], g).first;
            g[e].label = roll.below(edge_labels);
            g[e].marked = roll.one_in(mark_odds);
        }
}

struct cancelled
{
};

/// What a solver told its visitor. Vertices are kept by their numbers.
struct event_log
{
    std::vector<std::pair<std::size_t, int>> winners;
    std::vector<std::size_t> component;
    std::vector<boost::graph::games::solver_progress> progress;
    std::size_t events_before_cancelling = static_cast<std::size_t>(-1);
};

class logging_visitor
{
public:
    explicit logging_visitor(event_log& log) : m_log(&log) {}

    template <class Vertices, class Graph>
    void dominion_found(boost::graph::games::player winner, const Vertices& found, const Graph& g)
    {
        count_event();
        for (const auto v : found)
            m_log->winners.emplace_back(g[v].number, static_cast<int>(winner));
    }

    template <class Vertices, class Graph>
    void component_found(const Vertices& found, const Graph& g)
    {
        count_event();
        for (const auto v : found)
            m_log->component.push_back(g[v].number);
    }

    void progress(const boost::graph::games::solver_progress& state)
    {
        count_event();
        m_log->progress.push_back(state);
    }

private:
    void count_event()
    {
        if (m_log->events_before_cancelling-- == 0)
            throw cancelled();
    }

    event_log* m_log;
};

/// Cancels `solve(visitor)` at each of its events in turn, and calls `after_cancelling` each time.
/// Returns the log of the run that completes.
template <class Solve, class AfterCancelling>
event_log cancel_at_every_event(Solve solve, AfterCancelling after_cancelling)
{
    for (std::size_t events = 0;; ++events)
    {
        event_log log;
        log.events_before_cancelling = events;
        try
        {
            solve(logging_visitor(log));
            return log;
        }
        catch (const cancelled&)
        {
            after_cancelling();
        }
    }
}

/// Whether `log` names each vertex once, with the winner that `g` holds.
template <class Graph>
bool reports_each_winner_once(event_log log, const Graph& g)
{
    std::vector<std::pair<std::size_t, int>> expected;
    for (const auto v : vertices_of(g))
        expected.emplace_back(g[v].number, g[v].winner);
    std::sort(log.winners.begin(), log.winners.end());
    return log.winners == expected && log.progress.back().vertices == expected.size();
}

} // namespace support

#endif
