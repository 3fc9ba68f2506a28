// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_COMPONENT_SOLVER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_COMPONENT_SOLVER_HPP

#include <boost/graph/games/detail/acceptance/pair_marker.hpp>
#include <boost/graph/games/detail/acceptance/refinement.hpp>
#include <boost/graph/games/detail/streett/choose_method.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::acceptance
{

/// Runs a Streett method on a copy of one SCC of a refinement.
class component_solver
{
public:
    component_solver(const marked_graph& g, const refinement& parts, std::size_t num_sets,
                     const census& counted, streett_method method, monitor<state>& events)
        : m_graph(g), m_parts(parts), m_counted(counted), m_method(method), m_events(events),
          m_marker(g, counted, num_sets, events), m_local_number(g.size())
    {
    }

    /// `r` is surveyed and counted. A cycle that satisfies `pairs` is stored in `*cycle`, unless
    /// that is null.
    bool has_good_cycle(region r, const pair_condition& pairs, edge_path<state>* cycle)
    {
        const span<const state> states = m_parts.states(r);
        const shared_marks marks =
            m_marker.mark(pairs, states, [this](std::size_t e) { return m_parts.is_kept(e); });
        const compact_arena copy = copy_component(states);
        arena<state> edges(m_events, {r.size(), copy.offsets().data(), copy.targets().data()});
        streett_search<state> search(edges, marks, m_events);
        solve_by(m_method, search);
        const state root = 0;
        if (search.is_winning(root) && cycle != nullptr)
        {
            *cycle = find_lasso<state>(search, {&root, &root + 1}).value().cycle;
            restore(*cycle, states, copy);
        }
        return search.is_winning(root);
    }

private:
    compact_arena copy_component(span<const state> states)
    {
        for (state i = 0; i < states.size(); ++i)
            m_local_number[states[i]] = i;
        std::vector<std::size_t> offsets(states.size() + 1);
        std::vector<state> targets;
        targets.reserve(m_counted.num_edges());
        for (state i = 0; i < states.size(); ++i)
        {
            for_each_kept_edge(states[i], [&](std::size_t e)
                               { targets.push_back(m_local_number[m_graph.target(e)]); });
            offsets[i + 1] = targets.size();
        }
        return {std::move(offsets), std::move(targets)};
    }

    /// Renames the edges of `path` from those of `copy` to those of the graph.
    void restore(edge_path<state>& path, span<const state> states, const compact_arena& copy)
    {
        const buffer<std::size_t> original(num_edges(copy));
        std::vector<bool> is_listed(states.size());
        for (edge_ref<state>& edge : path)
        {
            std::size_t next = copy.offsets()[edge.source];
            if (!is_listed[edge.source])
                for_each_kept_edge(states[edge.source],
                                   [&](std::size_t e) { original[next++] = e; });
            is_listed[edge.source] = true;
            edge = {states[edge.source], states[edge.target], original[edge.position]};
        }
    }

    template <class Function>
    void for_each_kept_edge(state s, Function function)
    {
        for (std::size_t e = m_graph.first_edge(s); e < m_graph.end_edge(s); ++e)
            if (m_parts.is_kept(e))
                function(e);
        m_events.visit_edges(m_graph.end_edge(s) - m_graph.first_edge(s));
    }

    const marked_graph& m_graph;
    const refinement& m_parts;
    const census& m_counted;
    streett_method m_method;
    monitor<state>& m_events;
    pair_marker m_marker;
    buffer<state> m_local_number;
};

} // namespace boost::graph::games::detail::acceptance

#endif
