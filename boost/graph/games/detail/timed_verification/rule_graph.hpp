// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_RULE_GRAPH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_RULE_GRAPH_HPP

#include <boost/graph/games/detail/core/answers.hpp>
#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/detail/core/rule_index.hpp>
#include <boost/graph/games/detail/timed_verification/deadlines.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed_verification
{

/// The place that a strategy has for a location right after a tick.
using place_finder = std::function<rule_table::place(location_number)>;

/// The rules of a strategy as a graph, in which each play that follows it is a path. Building it
/// finds every fault that shows after finitely many edges.
class rule_graph
{
public:
    struct node
    {
        location_number location;
        std::uint64_t highest_priority;
        const rule_list* list;
        const timed_rule* rule;
    };

    struct arc
    {
        edge_number edge; ///< `no_edge` for waiting.
        bool ticks;
    };

    rule_graph(timed_system& system, const rule_table& table, place_finder place_of,
               work_meter& meter)
        : m_system(system), m_table(table), m_place_of(std::move(place_of)), m_meter(meter)
    {
        arrive(0, 0, zone(tick_clock_of(system)), {no_edge, false});
        m_lists.targets.clear();
        m_arcs.clear();
        for (std::size_t v = 0; v < m_nodes.size() && !m_fault; ++v)
        {
            leave(node(m_nodes[v]));
            m_lists.end_list();
        }
    }

    const std::optional<fault<location_number>>& found() const { return m_fault; }
    const std::vector<node>& nodes() const { return m_nodes; }
    adjacency_view<std::uint32_t> successors() const { return m_lists.view(); }

    /// By position in `successors()`.
    const std::vector<arc>& arcs() const { return m_arcs; }

private:
    void require(bool holds, location_number l, const char* reason)
    {
        if (!holds && !m_fault)
            m_fault = {l, reason};
    }

    void add_arc(const node& to, arc by)
    {
        const auto [entry, is_new] =
            m_numbers.try_emplace(to.rule, static_cast<std::uint32_t>(m_nodes.size()));
        if (is_new)
            m_nodes.push_back(to);
        m_lists.targets.push_back(entry->second);
        m_arcs.push_back(by);
        m_meter.visit_edges(1);
    }

    /// Adds arcs to rules of `to.list` that have all of `where`, or `is_just_after` it.
    void cover(node to, const zone& where, bool is_just_after, arc by)
    {
        const rule_index& rules = m_indices.at(to.list);
        const auto has_all = [&](const timed_rule& rule)
        {
            m_meter.step(where.size());
            to.rule = &rule;
            return rule.where.includes(where);
        };
        if (!is_just_after && rules.any_around(where, has_all))
            return add_arc(to, by);
        federation rest = {where};
        rules.for_each_around(where,
                              [&](const timed_rule& rule)
                              {
                                  to.rule = &rule;
                                  if (!rule.where.is_far_from(where))
                                      if (zone part = rule.where;
                                          (!is_just_after || part.shift_earlier()) &&
                                          subtract(rest, part, m_meter))
                                          add_arc(to, by);
                              });
        require(rest.empty(), to.location,
                "a play can have clock values here for which the strategy has no rule");
    }

    void arrive(location_number l, std::uint64_t highest_priority, const zone& where, arc by)
    {
        if (m_system.is_final(l))
            return require(m_system.seeker() == m_table.owner, l,
                           m_table.owner == player::even
                               ? "a play can come here, which is to be avoided"
                               : "a play can come here, and Even wins it");
        rule_table::place place = m_place_of(l);
        place.second = (std::max)(place.second, highest_priority);
        const rule_list* const list = m_table.find(place);
        if (list == nullptr)
            return require(false, l, "a play can come here, where the strategy has no rule");
        if (m_indices.try_emplace(list, list->rules, m_meter).second)
            check_overlap(l, *list);
        cover({l, place.second, list, nullptr}, where, false, by);
    }

    void check_overlap(location_number l, const rule_list& list)
    {
        for (const timed_rule& rule : list.rules)
        {
            const auto contradicts = [&](const timed_rule& other)
            {
                m_meter.step(rule.where.size());
                return other.rank != rule.rank && other.where.meets(rule.where);
            };
            require(rule.rank == no_edge ||
                        !m_indices.at(&list).any_around(rule.where, contradicts),
                    l, "two rules contradict each other");
        }
    }

    void leave(const node& from)
    {
        const location_number l = from.location;
        const edge_number rank = from.rule->rank;
        m_system.expand(l);
        zone where = from.rule->where;
        if (!where.constrain(m_system.invariant(l)))
            return;
        if (rank == no_edge)
            wait(from, where);
        else
            check_edge(l, rank, where);
        for (const edge_number e : m_system.edges(l))
            m_table.for_each_step(
                m_system, l, *from.list, e, rank, where,
                [&](zone& before, bool ticks)
                {
                    m_meter.step(before.work());
                    before.assign(m_system.resets(e));
                    if (const clock_assignment tick{tick_clock_of(m_system), 0}; ticks)
                        before.assign({&tick, &tick + 1});
                    arrive(m_system.target(e), ticks ? 0 : from.highest_priority, before,
                           {e, ticks});
                });
    }

    void check_edge(location_number l, edge_number rank, const zone& where)
    {
        const auto edges = m_system.edges(l);
        if (rank >= edges.size() || m_system.owner(edges.front() + rank) != m_table.owner)
            return require(false, l, "the strategy takes an edge that its player does not have");
        zone enabled = where;
        require(m_system.enable(enabled, edges.front() + rank) && enabled.includes(where), l,
                "the strategy takes an edge that is not enabled");
    }

    void wait(const node& from, const zone& where)
    {
        const location_number l = from.location;
        for (const bool are_approached : {false, true})
            if (const deadlines ends(m_system, l, where, are_approached, m_meter);
                m_table.owner == player::even)
                require(ends.all_force_odd(), l, "the strategy waits until time stops");
            else
                require(!ends.may_force_odd(), l, "the strategy waits where Odd must move");
        if (m_system.is_urgent(l))
            return;
        bool is_endless = true;
        for (clock_number x = 1; x < where.size(); ++x)
            if (where.at(x, 0) != unbounded)
            {
                is_endless = false;
                pass_border(from, where, x);
            }
        require(!is_endless || (m_system.priority(l) % 2 == 0) == (m_table.owner == player::even),
                l, "a play can stay here for ever, and the opponent wins it");
    }

    /// Follows the time that takes `x` out of `where`, as far as the invariant allows.
    void pass_border(const node& from, const zone& where, clock_number x)
    {
        m_meter.step(where.work());
        const bool is_own = !is_strict(where.at(x, 0));
        std::optional<zone> border = upper_border(where, x);
        if (!border)
            return;
        for (const clock_bound b : m_system.invariant(from.location))
            if (b.plus != 0 &&
                !border->constrain(b.plus, 0, is_own ? less_than(constant_of(b.limit)) : b.limit))
                return;
        cover(from, *border, is_own, {no_edge, false});
    }

    timed_system& m_system;
    const rule_table& m_table;
    place_finder m_place_of;
    work_meter& m_meter;
    std::vector<node> m_nodes;
    std::unordered_map<const timed_rule*, std::uint32_t> m_numbers;
    std::unordered_map<const rule_list*, rule_index> m_indices;
    successor_lists<std::uint32_t> m_lists;
    std::vector<arc> m_arcs;
    std::optional<fault<location_number>> m_fault;
};

} // namespace boost::graph::games::detail::timed_verification

#endif
