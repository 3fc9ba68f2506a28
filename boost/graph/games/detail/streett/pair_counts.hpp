// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_PAIR_COUNTS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_PAIR_COUNTS_HPP

#include <boost/graph/games/detail/streett/marked_edges.hpp>
#include <boost/graph/games/detail/streett/remaining_graph.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// The data structure D(S) of Henzinger and Telle (1996), for one set S at a time. It counts the
/// grants of each pair in S and lists its requests. A request is bad once that count is zero.
///
/// An operation takes time in proportion to the vertices and marks that it is given, whatever the
/// number of pairs. None throws to cancel: the work is counted by `charge`.
template <class Index>
class pair_counts
{
public:
    explicit pair_counts(const remaining_graph<Index>& graph)
        : m_graph(graph), m_marks(graph.marks()), m_size(graph.input().size()),
          m_edges(graph.input(), m_marks), m_grants(m_marks.num_pairs),
          m_requesters(m_marks.num_pairs)
    {
    }

    /// Construct(S), where `members` are the vertices of `set`.
    void construct(span<const Index> members, Index set)
    {
        forget();
        m_set = set;
        for (const Index v : members)
        {
            add(v, m_marks.vertex_requests[v], m_marks.vertex_grants[v]);
            for (const edge_ref<Index>& edge : m_edges.out_of(v))
                if (remains(edge))
                    add(m_size + m_edges.number(edge), m_marks.edge_requests[edge.position],
                        m_marks.edge_grants[edge.position]);
        }
        for (const pair_number pair : m_requested)
            if (m_grants[pair] == 0)
                m_starved.push_back(pair);
    }

    /// Remove(S, {v}), just before `v` leaves the set and takes its edges along.
    void remove(Index v)
    {
        release(m_marks.vertex_grants[v]);
        for (const edge_ref<Index>& edge : m_edges.out_of(v))
            remove(edge);
        for (const Index number : m_edges.granting_into(v))
            remove(m_edges[number]);
    }

    /// The same for an edge, just before it is deleted.
    void remove(const edge_ref<Index>& edge)
    {
        if (remains(edge))
            release(m_marks.edge_grants[edge.position]);
    }

    bool may_have_bad() const { return !m_starved.empty(); }

    /// Hands each vertex or edge of Bad(S) to the function that deletes it, until none is left.
    template <class DeleteVertex, class DeleteEdge>
    void drain_bad(DeleteVertex delete_vertex, DeleteEdge delete_edge)
    {
        while (!m_starved.empty())
        {
            std::vector<Index>& requesters = m_requesters[m_starved.back()];
            if (requesters.empty())
            {
                m_starved.pop_back();
                continue;
            }
            const Index item = requesters.back();
            requesters.pop_back();
            if (item < m_size && m_graph.set_of(item) == m_set)
                delete_vertex(item);
            else if (item >= m_size && remains(m_edges[item - m_size]))
                delete_edge(m_edges[item - m_size]);
            charge();
        }
    }

    /// Counts the work since the last call.
    void charge()
    {
        m_graph.meter().visit_edges(std::exchange(m_edge_visits, 0));
        m_graph.meter().step(std::exchange(m_steps, 0));
    }

private:
    bool remains(const edge_ref<Index>& edge)
    {
        ++m_edge_visits;
        return m_graph.remains(edge, m_set);
    }

    void forget()
    {
        for (const pair_number pair : m_granted)
            m_grants[pair] = 0;
        for (const pair_number pair : m_requested)
            m_requesters[pair].clear();
        m_granted.clear();
        m_requested.clear();
        m_starved.clear();
    }

    void add(Index item, span<const pair_number> requests, span<const pair_number> grants)
    {
        for (const pair_number pair : grants)
            if (m_grants[pair]++ == 0)
                m_granted.push_back(pair);
        for (const pair_number pair : requests)
        {
            if (m_requesters[pair].empty())
                m_requested.push_back(pair);
            m_requesters[pair].push_back(item);
        }
        m_steps += 1 + requests.size() + grants.size();
    }

    void release(span<const pair_number> grants)
    {
        for (const pair_number pair : grants)
            if (--m_grants[pair] == 0 && !m_requesters[pair].empty())
                m_starved.push_back(pair);
        m_steps += 1 + grants.size();
    }

    const remaining_graph<Index>& m_graph;
    const streett_marks& m_marks;
    Index m_size;
    marked_edges<Index> m_edges;
    Index m_set = 0;

    std::vector<std::size_t> m_grants;
    /// Vertices, and `m_size` plus the numbers of marked edges. Some may have left S.
    std::vector<std::vector<Index>> m_requesters;
    std::vector<pair_number> m_granted;
    std::vector<pair_number> m_requested;
    std::vector<pair_number> m_starved; ///< Pairs without a grant, whose requesters are bad.

    std::size_t m_edge_visits = 0;
    std::size_t m_steps = 0;
};

} // namespace boost::graph::games::detail

#endif
