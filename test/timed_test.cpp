// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/region_oracle.hpp"

#include <boost/rational.hpp>
#include <boost/test/unit_test.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(timed_test)

namespace
{

namespace games = boost::graph::games;
namespace timed = support::timed;

using games::player;
using timed::automaton;
using timed::relation;

struct work_counter : games::default_game_visitor
{
    void progress(const games::solver_progress& state) const { *edge_visits = state.edge_visits; }
    std::uint64_t* edge_visits;
};

std::uint64_t work_for(const timed::game& given, player winner, int scale = 1)
{
    std::uint64_t count = 0;
    const timed::library_game called(given, scale);
    const auto solution = called.solve(work_counter{{}, &count});
    BOOST_REQUIRE(solution.winner() == winner);
    BOOST_REQUIRE(called.verify(solution.strategy()));
    return count;
}

/// Plays against an opponent who moves at random, and holds each move to the game's own terms.
template <class Time>
class referee
{
public:
    referee(const timed::game& given, const games::timed_strategy<automaton>& strategy,
            std::size_t seed)
        : m_game(given), m_strategy(strategy), m_roll(seed), m_state(strategy.start<Time>())
    {
    }

    void play()
    {
        for (int round = 0; round < 6 && !m_strategy.is_over(m_state); ++round)
        {
            const std::optional<move> next =
                m_strategy.owner() == player::even ? round_for_even() : round_for_odd();
            if (!next)
                return;
            carry_out(*next);
        }
        if (m_strategy.is_over(m_state))
            BOOST_REQUIRE((m_game.objective == timed::aim::reach) ==
                          (m_strategy.owner() == player::even));
    }

private:
    using move = games::timed_move<automaton, Time>;

    std::optional<std::vector<Time>> clocks_after(const move& made) const
    {
        const automaton& g = m_game.g;
        std::vector<Time> clocks = m_state.clocks;
        for (Time& value : clocks)
            value += made.delay;
        if (!timed::all_hold(g[m_state.location].invariant, clocks, Time(1)) ||
            (made.delay != Time(0) && !g[m_state.location].urgent_in.empty()))
            return std::nullopt;
        if (!made.edge)
            return clocks;
        if (!timed::all_hold(g[*made.edge].guard, clocks, Time(1)))
            return std::nullopt;
        for (const auto& [x, value] : g[*made.edge].resets)
            clocks[x] = Time(value);
        return timed::all_hold(g[target(*made.edge, g)].invariant, clocks, Time(1))
                   ? std::optional(clocks)
                   : std::nullopt;
    }

    std::optional<move> random_move(player p)
    {
        std::vector<move> moves = m_strategy.early_moves(m_state, p);
        for (const move& each : moves)
            BOOST_REQUIRE(m_game.g[*each.edge].owner == p && clocks_after(each));
        if (moves.empty())
            return std::nullopt;
        const move early = moves[m_roll.below(moves.size())];
        const move late{early.delay + Time(m_roll.below(8)) / Time(4), early.edge};
        return clocks_after(late) ? late : early;
    }

    std::optional<move> round_for_even()
    {
        const move own = m_strategy.move(m_state);
        const std::optional<move> other = random_move(player::odd);
        if (!own.edge && (own.delay == Time(0) || !clocks_after(own))) // The move is left to Odd.
            BOOST_REQUIRE(other);
        else if (!other || other->delay > own.delay || m_roll.one_in(2))
            return own;
        return other;
    }

    std::optional<move> round_for_odd()
    {
        const move other = random_move(player::even).value_or(move{Time(1), std::nullopt});
        const move own = m_strategy.move(m_state, other.delay);
        BOOST_REQUIRE(own.delay <= other.delay);
        return own.edge              ? std::optional(own)
               : clocks_after(other) ? std::optional(other)
                                     : std::nullopt;
    }

    void carry_out(const move& made)
    {
        const std::optional<std::vector<Time>> expected = clocks_after(made);
        BOOST_REQUIRE(expected);
        m_state = m_strategy.after(m_state, made);
        BOOST_REQUIRE(m_state.clocks == *expected);
        BOOST_REQUIRE(!made.edge || m_state.location == target(*made.edge, m_game.g));
    }

    const timed::game& m_game;
    const games::timed_strategy<automaton>& m_strategy;
    support::dice m_roll;
    games::timed_state<automaton, Time> m_state;
};

/// One bound, owner or priority differs.
timed::game changed(timed::game given, support::dice& roll)
{
    automaton& g = given.g;
    const std::size_t v = roll.below(num_vertices(g));
    timed::step& edge =
        g[*std::next(out_edges(v, g).first, roll.below(static_cast<int>(out_degree(v, g))))];
    const timed::comparison added{roll.below(given.num_clocks),
                                  static_cast<relation>(roll.below(4)),
                                  roll.below(given.highest_constant + 1), edge.processes[0]};
    if (const int kind = roll.below(6); kind == 0)
        edge.owner = opponent(edge.owner);
    else if (kind == 1)
        edge.guard = {added};
    else if (kind == 2)
        edge.resets.assign(edge.resets.empty() ? 1 : 0, {added.clock, 0});
    else if (kind == 3)
        g[v].invariant.assign(v == 0 || !g[v].invariant.empty() ? 0 : 1, added);
    else if (kind == 4)
        ++g[v].priority;
    else
        given.objective = static_cast<timed::aim>(roll.below(3));
    return given;
}

timed::step step_of(player owner, std::vector<timed::comparison> guard,
                    std::vector<std::pair<std::size_t, int>> resets = {})
{
    return {owner, std::move(guard), std::move(resets), {0}};
}

/// Each of the first `length` locations must be left within 2, and the last is marked.
timed::game chain_of(std::size_t length, timed::aim objective)
{
    timed::game made{automaton(length + 1), 2, 0, objective};
    for (std::size_t v = 0; v < length; ++v)
        made.g[v].invariant = {{0, relation::at_most, 2, 0}};
    made.g[length].is_marked = true;
    return made;
}

} // namespace

BOOST_AUTO_TEST_CASE(random_games_agree_with_regions_and_their_strategies_verify)
{
    std::array<int, 2> wins = {};
    for (std::size_t seed = 0; seed < 4000; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            const timed::game given =
                timed::random_game(seed, seed % 20 == 0 ? timed::shape{6, 3, 2} : timed::shape{});
            const player winner = timed::region_oracle(given).winner();
            work_for(given, winner);
            ++wins[static_cast<std::size_t>(winner)];
        }
    BOOST_TEST((wins[0] > 1000 && wins[1] > 1000));
}

// In the first two, a join of zones is not closed under delays. The others need layers or a long
// tick.
BOOST_AUTO_TEST_CASE(games_past_the_oracle_have_strategies_that_verify)
{
    for (const auto& [seed, most] :
         std::vector<std::pair<std::size_t, timed::shape>>{{1721, {6, 3, 1000}},
                                                           {1969, {20, 4, 10}},
                                                           {1427, {6, 3, 1000}},
                                                           {2672, {6, 3, 1000}},
                                                           {8795, {6, 3, 1000}}})
    {
        const timed::game given = timed::random_game(seed, most);
        const timed::library_game called(given);
        BOOST_TEST(static_cast<bool>(called.verify(called.solve().strategy())), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(large_constants_cost_nothing)
{
    std::uint64_t plain = 0;
    std::uint64_t scaled = 0;
    for (std::size_t seed = 0; seed < 600; ++seed)
    {
        const timed::game given = timed::random_game(seed);
        const player winner = timed::library_game(given).solve().winner();
        plain += work_for(given, winner);
        scaled += work_for(given, winner, seed % 2 == 0 ? 1000 : 700000000);
    }
    BOOST_TEST(scaled <= plain + plain / 20);
}

BOOST_AUTO_TEST_CASE(a_program_can_follow_either_winner)
{
    for (std::size_t seed = 0; seed < 1500; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            const timed::game given = timed::random_game(seed);
            const auto strategy = timed::library_game(given).solve().strategy();
            referee<double>(given, strategy, seed).play();
            referee<boost::rational<std::int64_t>>(given, strategy, seed + 1).play();
        }
}

BOOST_AUTO_TEST_CASE(the_verifier_accepts_no_strategy_for_a_game_that_its_owner_loses)
{
    std::set<std::string> reasons;
    for (std::size_t seed = 0; seed < 1500; ++seed)
    {
        support::dice roll(seed);
        const timed::game given = timed::random_game(seed);
        const auto strategy = timed::library_game(given).solve().strategy();
        for (int i = 0; i < 6; ++i)
        {
            const timed::game other = changed(given, roll);
            if (const auto checked = timed::library_game(other).verify(strategy); !checked)
                reasons.insert(checked.reason());
            else
                BOOST_REQUIRE_MESSAGE(timed::region_oracle(other).winner() == strategy.owner(),
                                      "seed " << seed);
        }
    }
    BOOST_TEST(reasons.size() == 11U); // All but rules that contradict each other.
}

BOOST_AUTO_TEST_CASE(the_verifier_rejects_rules_that_contradict_each_other)
{
    timed::game given = chain_of(1, timed::aim::reach);
    add_edge(0, 1, step_of(player::even, {}), given.g);
    const timed::library_game called(given);
    const auto strategy = called.solve().strategy();
    auto rules = games::detail::timed_access::rules_of(strategy);
    auto& list = rules.lists.begin()->second.rules;
    list.push_back({list.front().where, games::detail::no_edge});
    const auto wrong = games::detail::timed_access::strategy<automaton>(
        games::detail::timed_access::record_of(strategy).shared_from_this(),
        std::make_shared<games::detail::rule_table>(rules));
    BOOST_TEST(called.verify(wrong).reason() == "two rules contradict each other");
}

BOOST_AUTO_TEST_CASE(work_is_linear_on_a_chain_of_games_with_zeno_cycles)
{
    const auto work_on = [](std::size_t length)
    {
        timed::game given = chain_of(length, timed::aim::reach);
        for (std::size_t v = 0; v < length; ++v)
        {
            add_edge(v, v, step_of(player::odd, {{0, relation::less, 1, 0}}, {{1, 0}}), given.g);
            add_edge(v, v + 1, step_of(player::even, {{0, relation::at_least, 1, 0}}, {{0, 0}}),
                     given.g);
        }
        return work_for(given, player::even);
    };
    BOOST_TEST(work_on(2000) < 15 * work_on(200));
}

BOOST_AUTO_TEST_CASE(a_fast_loop_beside_a_slow_deadline_is_not_followed_turn_by_turn)
{
    const auto work_on = [](int deadline)
    {
        timed::game given = chain_of(1, timed::aim::avoid);
        add_edge(0, 0, step_of(player::even, {{0, relation::at_least, 1, 0}}, {{0, 0}}), given.g);
        add_edge(0, 1, step_of(player::odd, {{1, relation::at_least, deadline, 0}}), given.g);
        return work_for(given, player::odd);
    };
    BOOST_TEST(work_on(100000) < 2 * work_on(1000));
}

BOOST_AUTO_TEST_SUITE_END()
