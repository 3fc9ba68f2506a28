// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_REGION_ORACLE_HPP
#define GRAPH_GAMES_TEST_SUPPORT_REGION_ORACLE_HPP

#include "timed_games.hpp"

#include <boost/graph/games/solve_parity_game.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

namespace support::timed
{

/// Solves a timed game one region at a time, with a tick clock of length 1 everywhere. A region is
/// one of its valuations, in which 1 is `m_unit` and the fractions are 0, 2, 4, ... in their order.
class region_oracle
{
public:
    explicit region_oracle(const game& given)
        : m_game(given), m_g(given.g), m_unit(2 * static_cast<int>(given.num_clocks + 2))
    {
        vertex_of({0, values(given.num_clocks + 1), priority_of(0)});
        while (!m_pending.empty())
        {
            const state next = m_pending.back();
            m_pending.pop_back();
            add_choices(next);
        }
    }

    games::player winner() const
    {
        return games::solve_parity_game(m_finite, &finite_vertex::owner, &finite_vertex::priority)
            .winner(0);
    }

private:
    using values = std::vector<int>;
    using state = std::tuple<std::size_t, values, int>; ///< With the highest priority since a tick.

    struct finite_vertex
    {
        games::player owner;
        int priority;
    };

    int priority_of(std::size_t v) const
    {
        return m_game.objective == aim::parity  ? m_g[v].priority
               : m_game.objective == aim::reach ? 1
                                                : 0;
    }

    bool is_beyond(int value) const { return value > m_game.highest_constant * m_unit; }

    values normal(values clocks) const
    {
        std::set<int> fractions = {0};
        for (const int value : clocks)
            if (!is_beyond(value))
                fractions.insert(value % m_unit);
        for (int& value : clocks)
            value = is_beyond(value)
                        ? (m_game.highest_constant + 1) * m_unit
                        : value / m_unit * m_unit +
                              2 * static_cast<int>(std::distance(fractions.begin(),
                                                                 fractions.find(value % m_unit)));
        return clocks;
    }

    values next_region(values clocks) const
    {
        int delay = m_unit;
        for (const int value : clocks)
            if (!is_beyond(value))
                delay = std::min(delay, value % m_unit == 0 ? 1 : m_unit - value % m_unit);
        for (int& value : clocks)
            value += delay;
        return normal(clocks);
    }

    std::optional<values> after(automaton::edge_descriptor e, values clocks) const
    {
        if (!all_hold(m_g[e].guard, clocks, m_unit))
            return std::nullopt;
        for (const auto& [x, value] : m_g[e].resets)
            clocks[x] = value * m_unit;
        return all_hold(m_g[target(e, m_g)].invariant, clocks, m_unit) ? std::optional(clocks)
                                                                       : std::nullopt;
    }

    std::size_t vertex_of(const state& s)
    {
        const auto [entry, is_new] = m_vertices.try_emplace(s, num_vertices(m_finite));
        if (is_new)
        {
            const bool is_over = m_game.objective != aim::parity && m_g[std::get<0>(s)].is_marked;
            add_vertex({is_over && m_game.objective == aim::reach ? games::player::odd
                                                                  : games::player::even,
                        0},
                       m_finite);
            if (!is_over)
                m_pending.push_back(s);
        }
        return entry->second;
    }

    std::size_t step_to(std::size_t v, values clocks, int seen, int blame)
    {
        const bool ticks = clocks.back() >= m_unit;
        if (ticks)
            clocks.back() = 0;
        const std::size_t next =
            vertex_of({v, normal(clocks), std::max(ticks ? 0 : seen, priority_of(v))});
        const std::size_t marked =
            add_vertex({games::player::even, ticks ? 2 + seen : blame}, m_finite);
        add_edge(marked, next, m_finite);
        return marked;
    }

    /// The processes whose invariant lets the play wait no longer.
    std::vector<std::uint32_t> ending(std::size_t v, const values& clocks) const
    {
        std::vector<std::uint32_t> processes = m_g[v].urgent_in;
        for (const comparison& part : m_g[v].invariant)
            if (!part.holds(next_region(clocks), m_unit) &&
                (m_g[v].urgent_in.empty() || part.how == relation::at_most))
                processes.push_back(part.process);
        return processes;
    }

    bool can_move(std::size_t v, const values& clocks, games::player p, std::uint32_t process) const
    {
        const auto [first, last] = out_edges(v, m_g);
        return std::any_of(first, last,
                           [&](automaton::edge_descriptor e)
                           {
                               const auto& taking_part = m_g[e].processes;
                               return m_g[e].owner == p && after(e, clocks) &&
                                      std::count(taking_part.begin(), taking_part.end(), process) !=
                                          0;
                           });
    }

    void add_choices(const state& s)
    {
        const auto& [v, clocks, seen] = s;
        std::vector<std::optional<std::size_t>> proposals;
        std::vector<std::size_t> of_odd;
        for (const auto e : boost::make_iterator_range(out_edges(v, m_g)))
            if (const auto next = after(e, clocks); next && m_g[e].owner == games::player::even)
                proposals.emplace_back(step_to(target(e, m_g), *next, seen, 1));
            else if (next)
                of_odd.push_back(step_to(target(e, m_g), *next, seen, 0));
        const std::vector<std::uint32_t> ended = ending(v, clocks);
        if (ended.empty())
            proposals.emplace_back(step_to(v, next_region(clocks), seen, 0));
        for (const std::uint32_t process : ended)
            if (can_move(v, clocks, games::player::odd, process) &&
                !can_move(v, clocks, games::player::even, process))
                proposals.emplace_back(); // Leaves the move to Odd.
        for (const std::optional<std::size_t>& proposal : proposals)
        {
            const std::size_t answer = add_vertex({games::player::odd, 0}, m_finite);
            add_edge(m_vertices.at(s), answer, m_finite);
            if (proposal)
                add_edge(answer, *proposal, m_finite);
            for (const std::size_t own : of_odd)
                add_edge(answer, own, m_finite);
        }
    }

    const game& m_game;
    const automaton& m_g;
    int m_unit;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, finite_vertex> m_finite;
    std::map<state, std::size_t> m_vertices;
    std::vector<state> m_pending;
};

} // namespace support::timed

#endif
