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
#include <limits>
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

/// Solves ever larger parts of the graph, since the answer may be near the start.
inline timed_answer solve_by_refinement(timed_system& system, work_meter& meter)
{
    constexpr std::size_t first_size = 32;
    constexpr std::size_t growth = 8;
    // A part that does not decide is pure loss, so it gets this multiple of the work of exploring
    // it.
    constexpr std::uint64_t allowance = 16;

    hull_search hulls(system, meter);
    std::uint64_t exploring = 0;
    for (std::size_t size = first_size;; size *= growth)
    {
        const std::uint64_t before = meter.work();
        hulls.explore(size);
        exploring += meter.work() - before;
        const explored_part part(system, hulls, meter);
        const timed_arena arena(part, meter);
        refinement game(arena,
                        hulls.is_complete() ? (std::numeric_limits<std::uint64_t>::max)()
                                            : meter.work() + allowance * exploring,
                        meter);
        if (const std::optional<player> winner = game.find_winner())
            return answer_with(game.release_rules(*winner), game.num_cells());
        BOOST_ASSERT_MSG(!hulls.is_complete(), "a cell is split until the two games agree");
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
