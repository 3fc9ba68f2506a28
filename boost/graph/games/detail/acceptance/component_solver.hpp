// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_COMPONENT_SOLVER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_COMPONENT_SOLVER_HPP

#include <boost/graph/games/detail/acceptance/pair_marker.hpp>
#include <boost/graph/games/detail/acceptance/refinement.hpp>
#include <boost/graph/games/detail/streett/choose_method.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::acceptance
{

/// The literals that a cycle has yet to meet.
class missing_literals
{
public:
    explicit missing_literals(const std::vector<set_literal>& literals)
    {
        for (const set_literal literal : literals)
            (literal % 2 == 0 ? m_sets : m_complements).insert(literal / 2);
    }

    bool empty() const { return m_sets.empty() && m_complements.empty(); }

    /// Whether an edge with these sets meets any. Those are then no longer missing.
    bool meet(set_list of_state, set_list of_edge)
    {
        const std::size_t before = m_sets.size() + m_complements.size();
        for (const set_list sets : {of_state, of_edge})
            for (const std::uint32_t set : sets)
                m_sets.erase(set);
        for (auto set = m_complements.begin(); set != m_complements.end();)
            set = contains(of_state, *set) || contains(of_edge, *set) ? std::next(set)
                                                                      : m_complements.erase(set);
        return m_sets.size() + m_complements.size() < before;
    }

private:
    std::set<std::uint32_t> m_sets;
    std::set<std::uint32_t> m_complements;
};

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
        const auto is_kept = [this](std::size_t e) { return m_parts.is_kept(e); };
        const shared_marks marks = m_marker.mark(pairs, states, is_kept);
        return search(states, copy_component(states), marks, {}, cycle);
    }

    /// A cycle in the surveyed region `r` that meets each of `literals`, which all occur there.
    edge_path<state> cycle_through(region r, const std::vector<set_literal>& literals)
    {
        const span<const state> states = m_parts.states(r);
        const compact_arena copy = copy_component(states);
        edge_path<state> cycle;
        search(states, copy, {}, choose_waypoints(states, copy, literals), &cycle);
        return cycle;
    }

private:
    bool search(span<const state> states, const compact_arena& copy, const streett_marks& marks,
                const edge_path<state>& waypoints, edge_path<state>* cycle)
    {
        arena<state> edges(m_events,
                           {num_vertices(copy), copy.offsets().data(), copy.targets().data()});
        streett_search<state> components(edges, marks, m_events);
        solve_by(m_method, components);
        const state root = 0;
        if (components.is_winning(root) && cycle != nullptr)
        {
            *cycle = find_lasso<state>(components, {&root, &root + 1}, waypoints).value().cycle;
            restore(*cycle, states, copy);
        }
        return components.is_winning(root);
    }

    /// The first edge of `copy` in each of `literals`.
    edge_path<state> choose_waypoints(span<const state> states, const compact_arena& copy,
                                      const std::vector<set_literal>& literals)
    {
        missing_literals missing(literals);
        edge_path<state> waypoints;
        for (state i = 0; i < states.size() && !missing.empty(); ++i)
        {
            std::size_t position = copy.offsets()[i];
            const set_list of_state = m_graph.state_sets(states[i]);
            for_each_kept_edge(states[i],
                               [&](std::size_t e)
                               {
                                   if (missing.meet(of_state, m_graph.edge_sets(e)))
                                       waypoints.push_back({i, copy.targets()[position], position});
                                   ++position;
                               });
        }
        return waypoints;
    }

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
