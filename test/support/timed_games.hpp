// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_TIMED_GAMES_HPP
#define GRAPH_GAMES_TEST_SUPPORT_TIMED_GAMES_HPP

#include "dice.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/timed.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// Timed games in plain terms that owe nothing to the library, and calls of the library on them.

namespace support::timed
{

namespace games = boost::graph::games;

enum class relation
{
    less,
    at_most,
    at_least,
    greater
};

struct comparison
{
    /// `unit` is the value that stands for 1.
    template <class Time>
    bool holds(const std::vector<Time>& values, const Time& unit) const
    {
        const Time limit = unit * constant;
        return how == relation::less       ? values[clock] < limit
               : how == relation::at_most  ? values[clock] <= limit
               : how == relation::at_least ? values[clock] >= limit
                                           : values[clock] > limit;
    }

    std::size_t clock;
    relation how;
    int constant;
    std::uint32_t process;
};

template <class Time>
bool all_hold(const std::vector<comparison>& parts, const std::vector<Time>& values,
              const Time& unit)
{
    return std::all_of(parts.begin(), parts.end(),
                       [&](const comparison& part) { return part.holds(values, unit); });
}

struct place
{
    std::vector<comparison> invariant;
    std::vector<std::uint32_t> urgent_in; ///< Processes.
    int priority = 0;
    bool is_marked = false;
};

struct step
{
    games::player owner = games::player::even;
    std::vector<comparison> guard;
    std::vector<std::pair<std::size_t, int>> resets;
    std::vector<std::uint32_t> processes;
};

using automaton = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, place, step>;

enum class aim
{
    reach,
    avoid,
    parity
};

/// It starts at vertex 0.
struct game
{
    automaton g;
    std::size_t num_clocks = 0;
    int highest_constant = 0;
    aim objective = aim::parity;
};

struct shape
{
    std::size_t locations = 5;
    std::size_t clocks = 2;
    int highest_constant = 3;
};

inline game random_game(std::size_t seed, shape most = {})
{
    dice roll(seed);
    game made{automaton(2 + roll.below(most.locations - 1)), 1 + roll.below(most.clocks),
              1 + roll.below(most.highest_constant), static_cast<aim>(seed % 3)};
    const std::size_t size = num_vertices(made.g);
    const std::uint32_t num_processes = roll.one_in(3) ? 2 : 1;
    const bool is_opposed = !roll.one_in(6);
    const auto compare = [&](int num_relations, std::uint32_t process)
    {
        return comparison{roll.below(made.num_clocks),
                          static_cast<relation>(roll.below(num_relations)),
                          roll.below(made.highest_constant + 1), process};
    };
    for (std::size_t v = 0; v < size; ++v)
    {
        place& at = made.g[v];
        for (int left = roll.below(3); left > 0 && !roll.one_in(4); --left)
            at.invariant.push_back(compare(roll.one_in(10) ? 4 : 2, roll.below(num_processes)));
        if (roll.one_in(12))
            at.urgent_in.push_back(roll.below(num_processes));
        at.priority = roll.below(4);
        at.is_marked = v == size - 1;
        for (int edges = 1 + roll.below(4); edges > 0; --edges)
        {
            step added;
            added.owner = is_opposed && roll.one_in(2) ? games::player::odd : games::player::even;
            added.processes = {roll.below(num_processes)};
            if (roll.one_in(4))
                added.processes.push_back(roll.below(num_processes));
            for (int left = roll.below(3); left > 0; --left)
                added.guard.push_back(compare(4, added.processes[0]));
            for (std::size_t x = 0; x < made.num_clocks; ++x)
                if (roll.one_in(3))
                    added.resets.emplace_back(x, roll.one_in(8) ? 1 : 0);
            add_edge(v, roll.below(size), added, made.g);
        }
    }
    if (!all_hold(made.g[0].invariant, std::vector<int>(made.num_clocks), 1))
        made.g[0].invariant.clear();
    return made;
}

/// A `game` in the library's terms, with all constants multiplied by `scale`.
class library_game
{
public:
    explicit library_game(const game& given, int scale = 1) : m_game(given), m_scale(scale)
    {
        for (std::size_t x = 0; x < given.num_clocks; ++x)
            m_ids.push_back(m_clocks.add("x" + std::to_string(x)));
    }

private:
    template <class Function, class... Rest>
    auto call(Function function, Rest... rest) const
    {
        const automaton& g = m_game.g;
        const auto guard = [&](automaton::edge_descriptor e)
        { return constraint_of(g[e].guard, g[e].processes, {}); };
        const auto invariant = [&](std::size_t v)
        { return constraint_of(g[v].invariant, g[v].urgent_in, games::urgent()); };
        const auto resets = [&](automaton::edge_descriptor e)
        {
            games::clock_resets all;
            for (const auto& [x, value] : g[e].resets)
                all += m_ids[x].set_to(value * m_scale);
            return all;
        };
        const auto with = [&](auto objective)
        {
            return function(g, m_clocks, &step::owner, guard, resets, invariant, objective,
                            std::size_t{0}, rest...);
        };
        return m_game.objective == aim::reach   ? with(games::reaching(&place::is_marked))
               : m_game.objective == aim::avoid ? with(games::avoiding(&place::is_marked))
                                                : with(&place::priority);
    }

public:
    template <class Visitor = games::default_game_visitor>
    games::timed_solution<automaton> solve(Visitor visitor = Visitor()) const
    {
        return call([](const auto&... given) { return games::solve_timed_game(given...); },
                    visitor);
    }

    games::verdict<std::size_t> verify(const games::timed_strategy<automaton>& strategy) const
    {
        return call([](const auto&... given) { return games::verify_timed_strategy(given...); },
                    strategy);
    }

private:
    games::clock_constraint constraint_of(const std::vector<comparison>& parts,
                                          const std::vector<std::uint32_t>& processes,
                                          const games::clock_constraint& of_each) const
    {
        games::clock_constraint all;
        for (const std::uint32_t process : processes)
            all &= games::of_process(process, of_each);
        for (const comparison& part : parts)
        {
            const games::clock_id x = m_ids[part.clock];
            const int c = part.constant * m_scale;
            all &= games::of_process(part.process, part.how == relation::less       ? x < c
                                                   : part.how == relation::at_most  ? x <= c
                                                   : part.how == relation::at_least ? x >= c
                                                                                    : x > c);
        }
        return all;
    }

    const game& m_game;
    int m_scale;
    games::clock_set m_clocks;
    std::vector<games::clock_id> m_ids;
};

} // namespace support::timed

#endif
