// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_EXCERPT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_EXCERPT_HPP

#include <boost/graph/games/detail/parity/bounded_measures.hpp>
#include <boost/graph/games/detail/parity/parity_game.hpp>

#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// A game on some vertices and edges of another, in which one player seeks a dominion and loses
/// by leaving. If it has all edges of the other player's vertices, a dominion here is one there.
/// Its cost depends on its own size alone.
template <class Index>
class excerpt
{
public:
    explicit excerpt(parity_game<Index>& whole)
        : m_whole(whole), m_local(whole.graph().size(), outside), m_graph(whole.meter()),
          m_game(m_graph), m_attractor(m_game), m_measures(m_game, m_priorities)
    {
    }

    void clear()
    {
        for (const Index v : vertices())
            m_local[v] = outside;
        m_original.resize(1);
    }

    void add(Index v)
    {
        m_local[v] = static_cast<Index>(m_original.size());
        m_original.push_back(v);
    }

    bool contains(Index v) const { return m_local[v] != outside; }
    span<const Index> vertices() const { return span<const Index>(m_original).from(1); }
    std::size_t num_edges() const { return m_graph.num_edges(); }

    /// Takes the edges from `for_each_edge(add)`, which is called twice, and removes the vertices
    /// from which `seeker` can be forced outside or into a dead end.
    template <class ForEachEdge>
    void connect(player seeker, ForEachEdge for_each_edge)
    {
        const auto size = static_cast<Index>(m_original.size());
        m_seeker = seeker;
        m_edges.assign(size, [&](auto add)
                       { for_each_edge([&](Index v, Index w) { add(m_local[v], m_local[w]); }); });
        m_graph.assign(m_edges.view());
        m_graph.meter().visit_edges(2 * m_graph.num_edges());
        m_game.reset([this](Index v) { return m_whole.owner(m_original[v]); });
        for (Index v = 0; v < size; ++v)
            if (m_graph.successors(v).empty())
                m_game.remove(v);
        m_attractor.attract(opponent(seeker), 0);
    }

    /// A dominion that contains each one of at most `bound` vertices. Sets the moves in the whole.
    span<const Index> bounded_dominion(std::size_t bound)
    {
        if (m_game.empty())
            return {};
        m_priorities.resize(m_original.size());
        m_vertices.clear();
        for (Index v = 1; m_vertices.size() < m_game.size(); ++v)
            if (m_game.contains(v))
            {
                m_vertices.push_back(v);
                m_priorities[v] = m_whole.priority(m_original[v]);
            }
        const auto dominion = m_measures.dominion(m_vertices, m_seeker, bound);
        m_vertices.clear();
        for (const Index v : dominion)
        {
            m_vertices.push_back(m_original[v]);
            m_whole.set_move(m_original[v], m_original[m_game.move(v)]);
        }
        return m_vertices;
    }

private:
    /// The vertex that stands for all that were not added.
    static constexpr Index outside = 0;

    parity_game<Index>& m_whole;
    player m_seeker = player::even;
    std::vector<Index> m_local;
    std::vector<Index> m_original = {0};
    std::vector<Index> m_priorities;
    adjacency<Index> m_edges;
    arena<Index> m_graph;
    subgame<Index> m_game;
    attractor_engine<Index> m_attractor;
    bounded_measures<Index> m_measures;
    std::vector<Index> m_vertices;
};

} // namespace boost::graph::games::detail

#endif
