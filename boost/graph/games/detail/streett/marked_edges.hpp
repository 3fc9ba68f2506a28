// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_MARKED_EDGES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_MARKED_EDGES_HPP

#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/detail/streett/edge_ref.hpp>
#include <boost/graph/games/detail/streett/marks.hpp>

#include <cstddef>
#include <stdexcept>
#include <vector>

namespace boost::graph::games::detail
{

/// Numbers the edges that carry a mark, and finds those at a vertex without reading the others.
template <class Index>
class marked_edges
{
public:
    marked_edges(arena<Index>& graph, const streett_marks& marks)
    {
        if (!marks.has_edge_marks())
            return;
        list_by_source(graph, marks);
        if (m_edges.size() >= no_vertex<Index> - 1 - graph.size())
            throw std::length_error(
                "too many marked edges: use basic_compact_arena<std::uint64_t>");
        m_granting_into.assign(graph.size(),
                               [&](auto add)
                               {
                                   for (Index i = 0; i < m_edges.size(); ++i)
                                       if (m_edges[i].source != m_edges[i].target &&
                                           !marks.edge_grants[m_edges[i].position].empty())
                                           add(m_edges[i].target, i);
                                   graph.meter().visit_edges(m_edges.size());
                               });
    }

    bool empty() const { return m_edges.empty(); }
    const edge_ref<Index>& operator[](Index number) const { return m_edges[number]; }

    /// The inverse of `operator[]`.
    Index number(const edge_ref<Index>& edge) const
    {
        return static_cast<Index>(&edge - m_edges.data());
    }

    span<const edge_ref<Index>> out_of(Index v) const
    {
        if (empty())
            return {};
        return {m_edges.data() + m_first[v], m_edges.data() + m_first[v + 1]};
    }

    /// The numbers of the edges with a grant that enter `v` from another vertex.
    span<const Index> granting_into(Index v) const
    {
        return empty() ? span<const Index>() : m_granting_into.view()[v];
    }

private:
    void list_by_source(arena<Index>& graph, const streett_marks& marks)
    {
        const auto lists = graph.successors();
        m_first.resize(std::size_t{graph.size()} + 1);
        for (Index v = 0; v < graph.size(); ++v)
        {
            for (const Index& w : lists[v])
            {
                const auto edge = edge_at(lists, v, w);
                if (!marks.edge_requests[edge.position].empty() ||
                    !marks.edge_grants[edge.position].empty())
                    m_edges.push_back(edge);
            }
            m_first[v + 1] = static_cast<Index>(m_edges.size());
            graph.meter().visit_edges(lists[v].size());
        }
    }

    std::vector<edge_ref<Index>> m_edges;
    std::vector<Index> m_first;
    adjacency<Index> m_granting_into;
};

} // namespace boost::graph::games::detail

#endif
