// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_LOST_PATHS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_LOST_PATHS_HPP

#include <boost/graph/games/detail/core/dense_sets.hpp>
#include <boost/graph/games/detail/core/priority_keys.hpp>
#include <boost/graph/games/detail/timed_verification/rule_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::games::detail::timed_verification
{

/// The infinite paths of a `rule_graph` that may be lost plays in which time diverges, or does not.
///
/// Time surely diverges if a clock is reset infinitely often, and as often *awaited*: an edge is
/// taken when it is 1 or more above any value that it is set to. Time surely converges if a clock
/// is reset finitely often, and infinitely often *bounded* when an edge is taken. A path of which
/// neither is sure counts as both.
class lost_paths
{
public:
    lost_paths(const timed_system& system, const rule_table& table, const rule_graph& graph,
               bool diverges)
        : m_system(system), m_table(table), m_graph(graph), m_diverges(diverges),
          m_num_clocks(tick_clock_of(system)), m_highest_reset(m_num_clocks + std::size_t{1})
    {
        for (const rule_graph::arc& each : graph.arcs())
            if (each.edge != no_edge)
                for (const auto [clock, value] : system.resets(each.edge))
                    m_highest_reset[static_cast<std::size_t>(clock)] =
                        (std::max)(m_highest_reset[static_cast<std::size_t>(clock)], value);
    }

    marked_condition condition(work_meter& meter) const
    {
        const std::vector<std::uint32_t> priorities =
            priority_keys<std::uint32_t>::of<std::uint64_t>(
                m_graph.nodes().size(),
                [&](auto add)
                {
                    for (const rule_graph::node& each : m_graph.nodes())
                        add(m_system.priority(each.location));
                })
                .compressed();
        return {m_diverges
                    ? lost_by_priority(*std::max_element(priorities.begin(), priorities.end()))
                    : lost_by_blame(),
                marks(priorities, meter)};
    }

private:
    static constexpr std::uint32_t all_edges = 0;
    static constexpr std::uint32_t edges_of_even = 1;

    enum clock_event : std::uint32_t
    {
        reset,
        tested, ///< Bounded if time is to diverge, and else awaited.
        num_events
    };

    static std::uint32_t set_of(std::uint32_t clock, clock_event event)
    {
        return num_events * clock + event;
    }
    std::uint32_t set_of_priority(std::uint32_t priority) const
    {
        return set_of(m_num_clocks + 1U, reset) + priority;
    }

    /// The start of a conjunction. A path that only waits is no play: time leaves a zone for good.
    static std::vector<formula::node> with_edges()
    {
        return {{node_kind::all}, {node_kind::inf, 2 * all_edges, 0}};
    }

    static void add_either(std::vector<formula::node>& nodes, formula::node first,
                           formula::node second)
    {
        first.parent = second.parent = static_cast<formula::position>(nodes.size());
        nodes.insert(nodes.end(), {{node_kind::any, 0, 0}, first, second});
    }

    formula lost_by_priority(std::uint32_t highest) const
    {
        std::vector<formula::node> nodes = with_edges();
        for (clock_number x = 1; x <= m_num_clocks; ++x)
            add_either(nodes, {node_kind::fin, 2 * set_of(x, tested)},
                       {node_kind::inf, 2 * set_of(x, reset)});
        formula::position parent = 0;
        for (std::uint32_t priority = highest + 1; priority-- > 0;)
        {
            const bool is_lost = priority % 2 != static_cast<std::uint32_t>(m_table.owner);
            nodes.push_back({is_lost ? node_kind::any : node_kind::all, 0, parent});
            parent = static_cast<formula::position>(nodes.size() - 1);
            nodes.push_back(
                {is_lost ? node_kind::inf : node_kind::fin, 2 * set_of_priority(priority), parent});
        }
        nodes.push_back({node_kind::any, 0, parent}); // False: some priority recurs.
        return formula(std::move(nodes));
    }

    formula lost_by_blame() const
    {
        std::vector<formula::node> nodes = with_edges();
        nodes.push_back({m_table.owner == player::even ? node_kind::inf : node_kind::fin,
                         2 * edges_of_even, 0});
        for (clock_number x = 1; x <= m_num_clocks; ++x)
            add_either(nodes, {node_kind::fin, 2 * set_of(x, tested)},
                       {node_kind::fin, 2 * set_of(x, reset)});
        return formula(std::move(nodes));
    }

    set_table marks(const std::vector<std::uint32_t>& priorities, work_meter& meter) const
    {
        const auto& nodes = m_graph.nodes();
        const std::size_t* const offsets = m_graph.successors().offsets;
        set_table_builder table;
        std::vector<std::uint32_t> sets;
        for (std::uint32_t v = 0; v < nodes.size(); ++v)
        {
            sets.assign(m_diverges ? 1 : 0, set_of_priority(priorities[v]));
            table.add_state(sets);
            for (std::size_t i = offsets[v]; i < offsets[v + 1]; ++i)
            {
                sets.clear();
                if (m_graph.arcs()[i].edge != no_edge)
                    add_sets(nodes[v], m_graph.arcs()[i], sets);
                table.add_edge(sets);
                meter.step(nodes[v].rule->where.work());
            }
        }
        return table.finish();
    }

    void add_sets(const rule_graph::node& from, rule_graph::arc by,
                  std::vector<std::uint32_t>& sets) const
    {
        sets.push_back(all_edges);
        if (m_system.owner(by.edge) == player::even)
            sets.push_back(edges_of_even);
        for (const clock_assignment each : m_system.resets(by.edge))
            sets.push_back(set_of(static_cast<std::uint32_t>(each.clock), reset));
        if (by.ticks)
            sets.push_back(set_of(m_num_clocks, reset));
        m_table.for_each_step(
            m_system, from.location, *from.list, by.edge, from.rule->rank, from.rule->where,
            [&](zone& before, bool ticks)
            {
                if (ticks != by.ticks || !before.constrain(m_system.invariant(from.location)))
                    return;
                for (clock_number x = 1; x <= m_num_clocks; ++x)
                    if (m_diverges ? before.at(x, 0) != unbounded
                                   : -constant_of(before.at(0, x)) > m_highest_reset[x])
                        sets.push_back(set_of(x, tested));
            });
    }

    const timed_system& m_system;
    const rule_table& m_table;
    const rule_graph& m_graph;
    bool m_diverges;
    clock_number m_num_clocks; ///< With the tick clock, which is the last.
    std::vector<std::int32_t> m_highest_reset;
};

} // namespace boost::graph::games::detail::timed_verification

#endif
