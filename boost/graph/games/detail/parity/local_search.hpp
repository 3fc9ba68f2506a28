// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_LOCAL_SEARCH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_LOCAL_SEARCH_HPP

#include <boost/graph/games/detail/parity/excerpt.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>

namespace boost::graph::games::detail
{

/// Looks for tiny dominions around the vertices that have just lost an edge. A chain of them, each
/// closed by the removal of the one before, then costs constant time a link and not O(m).
template <class Index>
class local_search
{
public:
    using mark = typename subgame<Index>::mark;

    explicit local_search(parity_game<Index>& game) : m_game(game) {}

    /// Removes dominions of `winner` next to his attractor that starts at `removed_since`, with
    /// their attractors. Failed searches may use a fixed share of the work done elsewhere.
    void follow(player winner, mark removed_since)
    {
        if (!m_game.graph().has_predecessors() || removed_since == m_game.now())
            return;
        work_meter& meter = m_game.meter();
        m_allowance = (meter.work() - m_work_when_idle) / share;
        m_give_up_at = meter.work() + m_allowance;
        const auto predecessors = m_game.graph().predecessors().view();
        for (mark next = removed_since; next != m_game.now() && meter.work() < m_give_up_at; ++next)
        {
            const auto sources = predecessors[m_game.removed_since(next)[0]];
            for (const Index v : sources)
                if (is_searchable(v) && meter.work() < m_give_up_at)
                    search_near(winner, v);
            meter.visit_edges(sources.size());
        }
        m_work_when_idle = meter.work();
    }

private:
    static constexpr std::uint64_t share = 16;
    static constexpr std::size_t max_degree = 16;
    static constexpr std::size_t max_vertices = 16;
    static constexpr std::size_t measure_bound = 3;

    bool is_searchable(Index v) const
    {
        return m_game.contains(v) && m_game.graph().successors(v).size() <= max_degree;
    }

    void search_near(player winner, Index root)
    {
        if (remove_dominion_in(explore(root, max_vertices / 4), winner) ||
            remove_dominion_in(explore(root, max_vertices), winner))
            m_give_up_at = m_game.meter().work() + m_allowance;
    }

    bool remove_dominion_in(excerpt<Index>& nearby, player winner)
    {
        nearby.connect(winner,
                       [&](auto add)
                       {
                           for (const Index v : nearby.vertices())
                               for (const Index w : m_game.graph().successors(v))
                                   if (m_game.contains(w))
                                       add(v, w);
                       });
        const auto dominion = nearby.bounded_dominion(measure_bound);
        m_game.remove_dominion(winner, dominion);
        return !dominion.empty();
    }

    /// The first `size` vertices of a breadth-first search.
    excerpt<Index>& explore(Index root, std::size_t size)
    {
        excerpt<Index>& nearby = m_nearby ? *m_nearby : m_nearby.emplace(m_game);
        nearby.clear();
        nearby.add(root);
        for (std::size_t next = 0; next < nearby.vertices().size(); ++next)
        {
            const auto successors = m_game.graph().successors(nearby.vertices()[next]);
            for (const Index w : successors)
                if (nearby.vertices().size() < size && is_searchable(w) && !nearby.contains(w))
                    nearby.add(w);
            m_game.meter().visit_edges(successors.size());
        }
        return nearby;
    }

    parity_game<Index>& m_game;
    std::optional<excerpt<Index>> m_nearby;
    std::uint64_t m_work_when_idle = 0;
    std::uint64_t m_allowance = 0;
    std::uint64_t m_give_up_at = 0;
};

} // namespace boost::graph::games::detail

#endif
