// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_ATTRACTOR_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_ATTRACTOR_HPP

#include <boost/graph/games/detail/core/subgame.hpp>

#include <cstddef>

namespace boost::graph::games::detail
{

/// Removes attractors from a subgame. The trail of the subgame serves as the queue.
template <class Index>
class attractor_engine
{
public:
    using mark = typename subgame<Index>::mark;

    explicit attractor_engine(subgame<Index>& game) : m_game(game) {}

    /// Removes all members from which `p` can force a visit to those removed since `targets`.
    /// Their moves become the attractor strategy. The targets keep their moves.
    void attract(player p, mark targets)
    {
        if (!sweep(p, targets))
            attract(p, targets, [](Index) {});
    }

    /// The same, calling `on_attracted(v)` for each vertex, which may remove further targets.
    template <class OnAttracted>
    void attract(player p, mark targets, OnAttracted on_attracted)
    {
        if (m_game.empty() || targets == m_game.now())
            return;
        const auto predecessors = m_game.graph().predecessors().view();
        for (mark next = targets; next != m_game.now() && !m_game.empty(); ++next)
        {
            const auto queue = m_game.removed_since(next);
            const Index v = queue[0];
            if (queue.size() > lookahead)
            {
                prefetch(predecessors.offsets + queue[lookahead]);
                prefetch(predecessors[queue[lookahead / 2]].data());
            }
            const auto sources = predecessors[v];
            std::size_t visits = sources.size();
            for (const Index u : sources)
            {
                if (!m_game.contains(u))
                    continue;
                if (m_game.yields(u, p))
                {
                    m_game.set_move(u, v);
                    m_game.remove(u);
                }
                else if (m_game.move(u) == v && !m_game.find_move(u, visits))
                    m_game.remove(u);
            }
            on_attracted(v);
            m_game.meter().visit_edges(visits);
        }
    }

private:
    static constexpr std::size_t lookahead = 16;
    static constexpr std::size_t dense_degree = 16;

    /// Tries to do without predecessor lists. On a dense graph a few passes over the members
    /// usually suffice, and most scans stop at their first entries. Gives up for good once the
    /// passes have cost as much as building the lists would.
    bool sweep(player p, mark targets)
    {
        auto& graph = m_game.graph();
        if (graph.has_predecessors() || graph.num_edges() < dense_degree * graph.size())
            return false;
        for (const Index v : m_game.removed_since(targets))
            m_game.tag(v);
        mark settled = targets;
        while (settled != m_game.now() && m_swept < 2 * graph.num_edges())
        {
            settled = m_game.now();
            for (Index u = 0; u < graph.size(); ++u)
                if (m_game.contains(u))
                    pull(p, u);
            m_swept += graph.size();
            m_game.meter().step(graph.size());
        }
        for (const Index v : m_game.removed_since(targets))
            m_game.untag(v);
        return settled == m_game.now();
    }

    /// Removes and tags `u` if `p` can force the play from there to a tagged vertex.
    void pull(player p, Index u)
    {
        std::size_t visits = 0;
        bool attracted = false;
        if (m_game.owner(u) != p)
            attracted = !m_game.contains(m_game.move(u)) && !m_game.find_move(u, visits);
        else
            for (const Index v : m_game.graph().successors(u))
            {
                ++visits;
                if (m_game.is_tagged(v))
                {
                    m_game.set_move(u, v);
                    attracted = true;
                    break;
                }
            }
        if (attracted)
        {
            m_game.remove(u);
            m_game.tag(u);
        }
        m_swept += visits;
        m_game.meter().visit_edges(visits);
    }

    subgame<Index>& m_game;
    std::size_t m_swept = 0;
};

} // namespace boost::graph::games::detail

#endif
