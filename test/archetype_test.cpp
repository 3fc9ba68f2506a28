// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/archetypes.hpp"

#include <boost/graph/games.hpp>
#include <boost/graph/games/io/graphviz.hpp>
#include <boost/graph/games/io/hoa.hpp>
#include <boost/graph/games/io/pgsolver.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

// If this file compiles, no algorithm asks for more than its documented concepts.

BOOST_AUTO_TEST_SUITE(archetype_test)

using namespace support::archetype;
namespace games = boost::graph::games;
using games::player;

/// Every objective below holds on the cycle of vertices 0 and 1, and fails on the loop at 2.
struct game
{
    const graph g{{{1, 2}, {0}, {2}}};
    const vertex start{0};
    const vertex none = boost::graph_traits<graph>::null_vertex();
    const readable_map<unsigned> index{{10, 20, 30}};
    const readable_map<player> owner{{player::even, player::odd, player::odd}};
    const readable_map<int> priority{{1, 2, 3}};
    const readable_map<bool> everywhere{{true, true, true}};
    const readable_map<bool> goal{{false, true, false}};
    const readable_map<marks> requests{{{0, 1}, {0, 1}, {0, 1}}};
    const readable_map<marks> grants{{{}, {0, 1}, {}}};
    const readable_map<marks, edge> edge_grants{{{}, {}, {0, 1}, {}}};

    std::vector<player> winners = std::vector<player>(3);
    std::vector<vertex> moves = std::vector<vertex>(3);
    std::vector<bool> members = std::vector<bool>(3);
    const writable_map<player> winner{winners};
    const writable_map<vertex> strategy{moves};
    const writable_map<bool> member{members};

    int progress_calls = 0;
    const visitor events{progress_calls};

    const std::vector<player> true_winners{player::even, player::even, player::odd};
    const readable_map<player> true_winner{true_winners};
    const readable_map<vertex> true_strategy{{{1}, none, {2}}};

    // The checks reset the outputs, so that a call cannot pass on the answer of the one before.

    bool winners_are_right()
    {
        return std::exchange(winners, std::vector<player>(3)) == true_winners &&
               std::exchange(progress_calls, 0) > 0;
    }

    bool move_is_right() { return std::exchange(moves[0], none) == vertex{1}; }

    bool members_are_right()
    {
        return std::exchange(members, std::vector<bool>(3)) == std::vector<bool>{true, true, false};
    }
};

BOOST_FIXTURE_TEST_CASE(parity_games, game)
{
    games::solve_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::hierarchical_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::zielonka_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::progress_measures_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::big_step_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::quasi_polynomial_parity_game(g, owner, priority, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::find_dominion(g, owner, priority, player::even, 2, member, strategy, index, events);
    BOOST_CHECK(members_are_right() && move_is_right());

    BOOST_CHECK(
        games::verify_parity_solution(g, owner, priority, true_winner, true_strategy, index));
    BOOST_CHECK(!games::verify_parity_solution(g, owner, games::min_parity(priority), true_winner,
                                               true_strategy, index));
}

BOOST_FIXTURE_TEST_CASE(games_with_sets, game)
{
    const readable_map<bool> safe{{true, true, false}};

    games::attractor(g, owner, player::even, goal, member, strategy, index);
    BOOST_CHECK(members_are_right() && move_is_right());
    games::solve_reachability_game(g, owner, player::even, goal, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::solve_safety_game(g, owner, player::even, safe, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::solve_buchi_game(g, owner, player::even, goal, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
    games::solve_one_pair_streett_game(g, owner, everywhere, goal, winner, strategy, index, events);
    BOOST_CHECK(winners_are_right() && move_is_right());
}

BOOST_FIXTURE_TEST_CASE(gr1_games, game)
{
    games::finite_memory_strategy<graph> controller;
    games::finite_memory_strategy<graph> counter_strategy;
    games::solve_gr1_game(g, owner, 1, requests, 1, games::on_edges(edge_grants), winner,
                          &controller, &counter_strategy, index, events);
    BOOST_CHECK(winners_are_right());
    BOOST_CHECK(counter_strategy.wins_from(vertex{2}));

    const auto part = controller.from(start);
    const auto next = part.step(0, part.move(0).value());
    BOOST_CHECK(part.position(next) == vertex{1});
    BOOST_CHECK(part.position(part.step_to(next, start)) == start);
}

BOOST_FIXTURE_TEST_CASE(streett_objectives, game)
{
    const auto marked_edges = games::on_edges(edge_grants);
    games::solve_streett(g, requests, marked_edges, member, index, events);
    BOOST_CHECK(members_are_right());
    games::hierarchical_streett(g, requests, grants, member, index, events);
    BOOST_CHECK(members_are_right());
    games::basic_streett(g, requests, grants, member, index, events);
    BOOST_CHECK(members_are_right());
    games::lock_step_streett(g, requests, grants, member, index, events);
    BOOST_CHECK(members_are_right());
    BOOST_TEST(games::find_good_component(g, requests, grants, index, events).size() == 2U);

    const auto run = games::streett_lasso(g, requests, marked_edges, start, index, events).value();
    BOOST_CHECK(games::verify_streett_lasso(g, requests, marked_edges, start, run, index));
}

BOOST_FIXTURE_TEST_CASE(parity_graphs, game)
{
    games::solve_parity_graph(g, priority, member, index, events);
    BOOST_CHECK(members_are_right());
    const auto run = games::parity_graph_lasso(g, priority, start, index, events).value();
    BOOST_TEST(run.cycle.size() == 2U);
}

BOOST_FIXTURE_TEST_CASE(fair_runs, game)
{
    const readable_map<char, edge> action{{'a', 'x', 'a', 'b'}};
    const auto strong = games::fairness::strong;

    // Being fair to 'x' means leaving for the loop.
    const auto run = games::fair_run(g, action, strong, start, games::any_run(), index, events);
    BOOST_CHECK(run.value().cycle == std::vector<edge>{{3}});
    BOOST_CHECK(!games::fair_run(g, action, strong, start, games::never('b'), index, events));

    const auto pairs = games::fairness_pairs(g, action, strong);
    BOOST_CHECK(games::find_good_component(g, pairs.requests, pairs.grants, index, events) ==
                std::vector<vertex>{{2}});
}

BOOST_FIXTURE_TEST_CASE(simulation, game)
{
    // All states simulate each other, except that 2 cannot simulate 0 or 1.
    const readable_map<char> label{{'a', 'a', 'a'}};
    BOOST_TEST(
        games::fair_simulation(g, label, goal, g, label, goal, index, index, events).size() == 7U);
    BOOST_CHECK(!games::is_fairly_simulated(g, label, goal, start, g, label, goal, vertex{2}, index,
                                            index, events));
}

BOOST_FIXTURE_TEST_CASE(files, game)
{
    const readable_map<std::string> name{{"left", "middle", "right"}};
    const readable_map<std::string, edge> label{{"t", "t", "t", "t"}};

    std::stringstream game_text;
    games::write_pgsolver(game_text, g, owner, priority, name, index);
    BOOST_TEST(games::read_pgsolver(game_text).id.at(2) == 30U);

    std::stringstream solution;
    games::write_pgsolver_solution(solution, g, true_winner, true_strategy, index);
    games::read_pgsolver_solution(solution, g, winner, strategy, index);
    BOOST_CHECK(winners == true_winners && move_is_right());

    games::hoa_header header;
    header.num_sets = 1;
    std::ostringstream automaton;
    games::write_hoa(automaton, header, g, grants, edge_grants, label, name, index);
    BOOST_TEST(automaton.str().find("\"middle\" {0}") != std::string::npos);

    std::ostringstream game_picture;
    games::write_game_graphviz(game_picture, g, owner, priority, true_winner, true_strategy, name,
                               index);
    BOOST_TEST(game_picture.str().find("10 -> 20 [style=bold") != std::string::npos);

    std::ostringstream lasso_picture;
    const games::lasso<graph> run{{}, {{0}, {2}}};
    games::write_lasso_graphviz(lasso_picture, g, goal, run, name, label, index);
    BOOST_TEST(lasso_picture.str().find("start -> 10") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
