// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_LOCK_STEP_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_LOCK_STEP_HPP

#include <boost/graph/games/detail/streett/bounded_search.hpp>
#include <boost/graph/games/detail/streett/live_graph.hpp>
#include <boost/graph/games/detail/streett/loose_ends.hpp>
#include <boost/graph/games/detail/streett/streett_search.hpp>

#include <cmath>
#include <cstddef>

namespace boost::graph::games::detail
{

/// Henzinger and Telle (1996): searches from all vertices that lost an edge advance in step until
/// the first one closes. With sqrt(m / log n) such vertices, one SCC decomposition is cheaper.
template <class Index>
class lock_step_splitter
{
public:
    explicit lock_step_splitter(streett_search<Index>& search)
        : m_search(search), m_graph(search.graph()), m_ends(search), m_probe(search),
          m_most_searches(most_searches(search.graph().input()))
    {
    }

    void split()
    {
        const auto& candidates = m_search.candidates();
        m_ends.update();
        if (candidates.lost().was_connected && m_ends.all().size() <= m_most_searches)
            m_search.split_into_components(first_closed_set());
        else
            m_search.split_into_components(candidates.members());
    }

private:
    static std::size_t most_searches(const arena<Index>& input)
    {
        const double log_n = std::log2(static_cast<double>(input.size()) + 2);
        return static_cast<std::size_t>(std::sqrt(static_cast<double>(input.num_edges()) / log_n));
    }

    /// The searches keep step by starting again with twice the length. That costs a constant
    /// factor, and saves keeping the state of each.
    span<const Index> first_closed_set()
    {
        for (std::size_t steps = 1;; steps *= 2)
            for (const auto& start : m_ends.all())
            {
                const auto closed =
                    m_probe.closure(start.vertex, steps,
                                    [&](Index v, std::size_t count)
                                    { return m_graph.neighbours(start.way, v, count); });
                if (!closed.empty())
                    return closed;
            }
    }

    streett_search<Index>& m_search;
    live_graph<Index> m_graph;
    loose_ends<Index> m_ends;
    bounded_search<Index> m_probe;
    std::size_t m_most_searches;
};

struct lock_step_method
{
    template <class Index>
    static void solve(streett_search<Index>& search)
    {
        lock_step_splitter<Index> splitter(search);
        search.run([&splitter] { splitter.split(); });
    }
};

} // namespace boost::graph::games::detail

#endif
