// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_SCC_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_SCC_HPP

#include <boost/graph/games/detail/core/arena.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// Strongly connected components by Tarjan's search with one number a vertex (Pearce 2016).
/// The stack is explicit, and a search costs only as much as the part that it reaches.
template <class Index>
class scc_search
{
public:
    scc_search(Index size, work_meter& meter) : m_meter(meter), m_lowlink(size, unvisited) {}

    /// Calls `on_component(span<const Index>)` for each component that `roots` can reach, bottom
    /// components first. `successors(v)` returns a `span<const Index>` that stays valid.
    /// `follows(v, w)` filters the edges; `w` refers into that span, so its address tells the edge.
    template <class Roots, class Successors, class Follows, class OnComponent>
    void run(const Roots& roots, Successors successors, Follows follows, OnComponent on_component)
    {
        for (const Index v : m_visited)
            m_lowlink[v] = unvisited;
        m_visited.clear();
        const auto recording = [&](Index v)
        {
            m_visited.push_back(v);
            return successors(v);
        };
        search(roots, recording, follows, on_component);
    }

    /// The same for the subgraph that `members` induce. An earlier `run` must have reached them
    /// and their successors: those stay finished, so the search needs no test for membership.
    /// No `run` may follow.
    template <class Successors, class Follows, class OnComponent>
    void run_among(span<const Index> members, Successors successors, Follows follows,
                   OnComponent on_component)
    {
        for (const Index v : m_visited) // An interrupted search leaves some unfinished.
            m_lowlink[v] = finished;
        m_visited.assign(members.begin(), members.end());
        for (const Index v : members)
            m_lowlink[v] = unvisited;
        search(members, successors, follows, on_component);
        m_visited.clear();
    }

private:
    struct frame
    {
        const Index* next;
        const Index* end;
        Index vertex;
        Index number;
    };

    static constexpr Index unvisited = 0;
    static constexpr Index finished = no_vertex<Index>;

    template <class Roots, class Successors, class Follows, class OnComponent>
    void search(const Roots& roots, Successors& successors, Follows& follows,
                OnComponent& on_component)
    {
        m_open.clear();
        m_path.clear();
        for (const Index root : roots)
        {
            if (m_lowlink[root] != unvisited)
                continue;
            enter(root, successors(root));
            while (!m_path.empty())
            {
                const Index next = advance(m_path.back(), follows);
                if (next != no_vertex<Index>)
                    enter(next, successors(next));
                else
                    leave(on_component);
            }
        }
    }

    void enter(Index v, span<const Index> successors)
    {
        m_meter.visit_edges(successors.size());
        m_meter.step(1);
        m_open.push_back(v);
        // Numbering by stack height keeps the numbers of open vertices increasing.
        const auto number = static_cast<Index>(m_open.size());
        m_lowlink[v] = number;
        m_path.push_back({successors.begin(), successors.end(), v, number});
    }

    /// Scans the edges of `top` up to the next unvisited vertex.
    template <class Follows>
    Index advance(frame& top, Follows& follows)
    {
        Index lowlink = m_lowlink[top.vertex];
        Index found = no_vertex<Index>;
        const Index* next = top.next;
        for (; next != top.end; ++next)
        {
            if (!follows(top.vertex, *next))
                continue;
            if (m_lowlink[*next] == unvisited)
            {
                found = *next++;
                break;
            }
            lowlink = std::min(lowlink, m_lowlink[*next]);
        }
        top.next = next;
        m_lowlink[top.vertex] = lowlink;
        return found;
    }

    template <class OnComponent>
    void leave(OnComponent& on_component)
    {
        const frame done = m_path.back();
        m_path.pop_back();
        if (m_lowlink[done.vertex] != done.number)
        {
            Index& parent = m_lowlink[m_path.back().vertex];
            parent = std::min(parent, m_lowlink[done.vertex]);
            return;
        }
        const auto component = span<const Index>(m_open).from(done.number - 1);
        for (const Index v : component)
            m_lowlink[v] = finished;
        on_component(component);
        m_open.resize(done.number - 1);
    }

    work_meter& m_meter;
    std::vector<Index> m_lowlink;
    std::vector<Index> m_visited;
    std::vector<Index> m_open;
    std::vector<frame> m_path;
};

} // namespace boost::graph::games::detail

#endif
