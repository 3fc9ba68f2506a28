// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_TIMED_ARENA_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_TIMED_ARENA_HPP

#include <boost/graph/games/detail/core/priority_keys.hpp>
#include <boost/graph/games/detail/timed/explored_part.hpp>
#include <boost/graph/games/detail/timed/tick_plan.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// A location of the part, with the highest priority since the last tick. The start is 0.
using position = std::uint32_t;

/// These stand where a position would. The *frontier* is all that has not been explored.
inline constexpr position even_wins = ~position{0} - 2;
inline constexpr position odd_wins = even_wins + 1;
inline constexpr position frontier = even_wins + 2;

constexpr position win_of(player p)
{
    return p == player::even ? even_wins : odd_wins;
}
constexpr bool is_outside(position q)
{
    return q >= even_wins;
}

/// The timed game with its ticks: a parity game whose states are a position and a valuation. A tick
/// has 2 more than the highest priority since the last. Another edge has 1 if it is Even's, and
/// else 0, as has waiting (Chatterjee, Henzinger and Prabhu 2011).
class timed_arena
{
public:
    struct move
    {
        edge_number edge;
        player owner;
        position after_tick;
        position without_tick; ///< Only for a quiet edge.
        std::uint32_t tick_resets;
    };

    /// What a move does from a zone in which it either ticks or does not.
    struct step
    {
        position target;
        span<const clock_assignment> resets;
        std::uint32_t priority;
    };

    timed_arena(const explored_part& part, const tick_plan& plan, std::int64_t length,
                work_meter& meter)
        : system(part.system), tick_length(length), m_part(part), m_plan(plan)
    {
        position_of(0, 0);
        successor_lists<position> lists;
        for (position q = 0; q < size(); ++q)
        {
            for (const edge_number e : part.enabled_edges(m_positions[q].first))
            {
                const move added = make_move(q, e);
                m_moves.add(added);
                for (const position target : {added.after_tick, added.without_tick})
                    if (!is_outside(target))
                        lists.targets.push_back(target);
            }
            m_moves.end_list();
            lists.end_list();
            meter.visit_edges(m_moves[q].size());
        }
        m_tick_priorities =
            priority_keys<std::uint32_t>::of<std::uint64_t>(size(),
                                                            [this](auto add)
                                                            {
                                                                for (const auto& each : m_positions)
                                                                    add(each.second);
                                                            })
                .compressed();
        m_predecessors.transpose(lists.view(), meter);
        order_components(lists.view(), meter);
    }

    const timed_system& system;
    const std::int64_t tick_length;

    position size() const { return static_cast<position>(m_positions.size()); }
    location_number location(position q) const { return m_part.location(m_positions[q].first); }
    rule_table::place place(position q) const { return {location(q), m_positions[q].second}; }
    const zone& domain(position q) const { return m_part.domain(m_positions[q].first); }
    federation first_cells(position q, work_meter& meter) const
    {
        return m_part.first_cells(m_positions[q].first, meter);
    }
    span<const move> moves(position q) const { return m_moves[q]; }
    edge_number rank(position q, const move& m) const { return system.rank(location(q), m.edge); }
    span<const position> predecessors(position q) const { return m_predecessors.view()[q]; }
    const tick_plan& ticks() const { return m_plan; }

    /// Those that a step may have, falling.
    std::vector<std::uint32_t> positive_priorities() const
    {
        std::set<std::uint32_t> all = {1};
        for (const std::uint32_t each : m_tick_priorities)
            all.insert(2 + each);
        return {all.rbegin(), all.rend()};
    }

    /// The strongly connected components, bottom first.
    const component_list<position>& components() const { return m_components; }
    std::uint32_t component_of(position q) const { return m_component_of[q]; }

    /// Calls `visit(where, step)` for the parts of `enabled` in which `m` ticks and does not.
    template <class Visit>
    void for_each_step(position q, const move& m, const zone& enabled, Visit visit) const
    {
        const std::uint32_t blame = m.owner == player::even ? 1 : 0;
        const auto tick_from = [&](const zone& where)
        {
            visit(where, step{m.after_tick, m_tick_resets.lists()[m.tick_resets],
                              m_plan.is_needless(m_positions[q].first, m.edge, where)
                                  ? blame
                                  : 2 + m_tick_priorities[q]});
        };
        if (!m_plan.is_quiet(m.edge))
            return tick_from(enabled);
        const clock_number ticker = tick_clock_of(system);
        if (zone late = enabled; late.constrain(0, ticker, at_most(-tick_length)))
            tick_from(late);
        if (zone early = enabled; early.constrain(ticker, 0, less_than(tick_length)))
            visit(early, step{m.without_tick, system.resets(m.edge), blame});
    }

private:
    position position_of(location_number l, std::uint64_t seen)
    {
        if (system.is_final(l))
            return win_of(*system.seeker());
        const std::uint32_t index = m_part.index_of(l);
        if (index >= m_part.size())
            return frontier;
        const std::pair key(index, (std::max)(seen, system.priority(l)));
        m_plain.resize(m_part.size(), frontier);
        position& number = key.second == system.priority(l)
                               ? m_plain[index]
                               : m_with_memory.try_emplace(key, frontier).first->second;
        if (number == frontier)
        {
            number = size();
            m_positions.push_back(key);
        }
        return number;
    }

    move make_move(position q, edge_number e)
    {
        m_resets.assign(system.resets(e).begin(), system.resets(e).end());
        m_resets.push_back({tick_clock_of(system), 0});
        const position after_tick = position_of(system.target(e), 0);
        return {e, system.owner(e), after_tick,
                m_plan.is_quiet(e) ? position_of(system.target(e), m_positions[q].second)
                                   : frontier,
                m_tick_resets.insert(m_resets).first};
    }

    void order_components(adjacency_view<position> lists, work_meter& meter)
    {
        m_component_of.resize(size());
        scc_search<position>(size(), meter)
            .run(
                std::array<position, 1>{0}, [lists](position q) { return lists[q]; },
                [](position, position) { return true; },
                [this](span<const position> members)
                {
                    for (const position q : members)
                        m_component_of[q] = static_cast<std::uint32_t>(m_components.size());
                    m_components.add_list(members);
                });
    }

    const explored_part& m_part;
    const tick_plan& m_plan;
    std::vector<std::pair<std::uint32_t, std::uint64_t>> m_positions; ///< Index and priority.
    std::vector<position> m_plain; ///< For each index, the position right after a tick.
    std::map<std::pair<std::uint32_t, std::uint64_t>, position> m_with_memory;
    std::vector<std::uint32_t> m_tick_priorities;
    list_table<move> m_moves;
    list_interner<clock_assignment> m_tick_resets;
    std::vector<clock_assignment> m_resets;
    adjacency<position> m_predecessors;
    component_list<position> m_components;
    std::vector<std::uint32_t> m_component_of;
};

} // namespace boost::graph::games::detail::timed

#endif
