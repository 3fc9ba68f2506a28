// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_BOUNDED_SEARCH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_BOUNDED_SEARCH_HPP

#include <boost/graph/games/detail/streett/streett_search.hpp>

#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// A search inside S that gives up after a number of steps.
template <class Index>
class bounded_search
{
public:
    explicit bounded_search(streett_search<Index>& search)
        : m_input(search.graph().input()), m_candidates(search.candidates())
    {
    }

    /// All members that `start` reaches, or none if their lists hold more than `steps` entries.
    /// `neighbours(v, count)` returns the whole list of `v`, or at least `count` entries of it.
    /// `follows(v, w)` filters the entries that lead to a new member.
    template <class Neighbours, class Follows = every_edge>
    span<const Index> closure(Index start, std::size_t steps, Neighbours neighbours,
                              Follows follows = Follows())
    {
        m_is_reached.resize(m_input.size());
        for (const Index v : m_reached)
            m_is_reached[v] = false;
        m_reached.clear();
        reach(start);
        for (std::size_t next = 0; next < m_reached.size(); ++next)
        {
            m_input.meter().step(1);
            const Index v = m_reached[next];
            const span<const Index> list = neighbours(v, steps + 1);
            if (list.size() > steps)
                return {};
            steps -= list.size();
            for (const Index& w : list)
                if (!m_is_reached[w] && m_candidates.contains(w) && follows(v, w))
                    reach(w);
            m_input.meter().visit_edges(list.size());
        }
        return m_reached;
    }

private:
    void reach(Index v)
    {
        m_is_reached[v] = true;
        m_reached.push_back(v);
    }

    arena<Index>& m_input;
    const candidate_sets<Index>& m_candidates;
    std::vector<bool> m_is_reached;
    std::vector<Index> m_reached;
};

} // namespace boost::graph::games::detail

#endif
