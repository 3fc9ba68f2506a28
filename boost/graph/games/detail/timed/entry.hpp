// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_ENTRY_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_ENTRY_HPP

#include <boost/graph/games/detail/config.hpp>
#include <boost/graph/games/detail/timed/goal_search.hpp>
#include <boost/graph/games/detail/timed/refinement.hpp>
#include <boost/graph/games/detail/timed/unopposed_rules.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

namespace boost::graph::games::detail
{

struct timed_answer
{
    player winner = player::even;
    std::size_t num_zones = 0;
    std::shared_ptr<const rule_table> rules;
    std::function<rule_table(work_meter&)> build_rules; ///< If there are none. Reads the system.
};

namespace timed
{

inline timed_answer answer_with(rule_table rules, std::size_t num_zones)
{
    const player winner = rules.owner;
    return {winner, num_zones, std::make_shared<rule_table>(std::move(rules)), nullptr};
}

/// Nothing if Odd turns out to have an edge.
inline std::optional<timed_answer> reach_unopposed(timed_system& system, work_meter& meter)
{
    goal_search search(system, meter);
    const goal_search::result result = search.run();
    if (result == goal_search::result::opposed)
        return std::nullopt;
    if (result == goal_search::result::found)
        return answer_with(rules_along(system, search.path(), meter), search.num_zones());
    return timed_answer{player::odd, search.num_zones(), nullptr,
                        [&system, limits = search.release_limits()](work_meter& later)
                        { return rules_for_waiting(system, limits, later); }};
}

inline std::optional<timed_answer> take_turn(refinement& game, std::uint64_t budget)
{
    const std::optional<player> winner = game.find_winner(budget);
    return winner ? std::optional(answer_with(game.release_rules(*winner), game.num_cells()))
                  : std::nullopt;
}

/// Solves a game that has been explored in full, with a first turn of `budget`. Other cells, and
/// another length of a tick, are far faster on some games, so they get turns too.
inline timed_answer solve_whole(const explored_part& whole, const tick_plan& plan,
                                std::uint64_t budget, work_meter& meter)
{
    // The first way is nearly always the best.
    constexpr share side_share{1, 4};

    refinement with_short_ticks(whole, plan, plan.short_length(), meter);
    std::optional<refinement> with_long_ticks;
    for (;; budget *= 2)
    {
        const std::uint64_t before = meter.work();
        if (std::optional<timed_answer> answer = take_turn(with_short_ticks, budget))
            return std::move(*answer);
        BOOST_ASSERT_MSG(meter.work() - before >= budget,
                         "cells are split until the two games agree");
        const std::uint64_t side_budget = side_share.of(meter.work() - before);
        with_short_ticks.try_layers(side_budget);
        if (plan.long_length() == plan.short_length())
            continue;
        if (!with_long_ticks)
            with_long_ticks.emplace(whole, plan, plan.long_length(), meter);
        with_long_ticks->try_layers(side_budget);
        if (std::optional<timed_answer> answer = take_turn(*with_long_ticks, side_budget))
            return std::move(*answer);
    }
}

/// Solves ever larger parts of the graph, since the answer may be near the start.
inline timed_answer solve_by_refinement(timed_system& system, work_meter& meter)
{
    constexpr std::size_t first_size = 32;
    constexpr std::size_t growth = 8;
    // A part that does not decide is pure loss, so it gets this multiple of the exploring.
    constexpr std::uint64_t allowance = 16;
    // A game that takes a few milliseconds needs no second turn.
    constexpr std::uint64_t shortest_turn = 1 << 20;

    hull_search hulls(system, meter);
    std::uint64_t exploring = 0;
    for (std::size_t size = first_size;; size *= growth)
    {
        const std::uint64_t before = meter.work();
        hulls.explore(size);
        exploring += meter.work() - before;
        const explored_part part(system, hulls, meter);
        const tick_plan plan(part, meter);
        if (hulls.is_complete())
            return solve_whole(part, plan, shortest_turn + allowance * meter.work(), meter);
        refinement game(part, plan, plan.short_length(), meter);
        if (std::optional<timed_answer> answer = take_turn(game, allowance * exploring))
            return std::move(*answer);
    }
}

} // namespace timed

/// Who wins from the start, where all clocks are 0 and meet its invariant. It is a template so that
/// it can be compiled separately.
template <class System>
timed_answer solve_timed(System& system, work_meter& meter)
{
    if (system.is_final(0))
        return timed::answer_with({*system.seeker(), 1, {}}, 0);
    if (system.seeker() == player::even)
        if (std::optional<timed_answer> answer = timed::reach_unopposed(system, meter))
            return std::move(*answer);
    return timed::solve_by_refinement(system, meter);
}

BOOST_GRAPH_GAMES_DETAIL_COMPILED(solve_timed<timed_system>);

} // namespace boost::graph::games::detail

#endif
