// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/games/io/timed_strategy.hpp>
#include <boost/graph/games/make_implicit_graph.hpp>
#include <boost/graph/games/timed.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(timed_interface_test)

namespace
{

namespace games = boost::graph::games;

using games::player;

enum class side
{
    controller,
    world
};

struct site
{
    std::string name;
    games::clock_constraint invariant = {};
    bool is_goal = false;
    int priority = 0;
};

struct action
{
    side owner = side::controller;
    games::clock_constraint guard = {};
    games::clock_resets resets = {};
};

template <class List>
using site_graph = boost::adjacency_list<List, List, boost::directedS, site, action>;

/// The controller must go to the goal when 1 < x < 2, before the world can go to the trap.
template <class Graph>
struct race
{
    race() : x(clocks.add("x")), g(3), start(*vertices(g).first)
    {
        const auto goal = *std::next(vertices(g).first);
        const auto trap = *std::next(vertices(g).first, 2);
        g[start] = {"start", x <= 3};
        g[goal] = {"goal", {}, true};
        lose = add_edge(start, trap, action{side::world, x >= 2}, g).first;
        win = add_edge(start, goal, action{side::controller, x > 1, x.set_to(7)}, g).first;
    }

    template <class Given, class... Rest>
    auto solve_on(Given&& graph, Rest... rest) const
    {
        return games::solve_timed_game(std::forward<Given>(graph), clocks, &action::owner,
                                       &action::guard, &action::resets, &site::invariant,
                                       games::reaching(&site::is_goal), start, rest...);
    }

    auto solve() const { return solve_on(g); }

    games::clock_set clocks;
    games::clock_id x;
    Graph g;
    typename Graph::vertex_descriptor start;
    typename Graph::edge_descriptor lose;
    typename Graph::edge_descriptor win;
};

using plain_race = race<site_graph<boost::vecS>>;

template <class Race, class Solution>
void check_race(const Race& given, const Solution& solution)
{
    const auto strategy = solution.strategy();
    const auto move = strategy.move(strategy.start());
    BOOST_TEST((solution.winner() == player::even && move.delay > 1 && move.delay < 2));
    const auto end = strategy.after(strategy.start(), move);
    BOOST_TEST(
        (strategy.is_over(end) && given.g[end.location].name == "goal" && end[given.x] == 7));
}

template <class Call>
void check_refusal(Call call, const std::string& words)
{
    BOOST_CHECK_EXCEPTION(call(), boost::bad_graph,
                          [&](const boost::bad_graph& error)
                          { return std::string(error.what()).find(words) != std::string::npos; });
}

} // namespace

BOOST_AUTO_TEST_CASE(any_stored_graph_will_do_also_a_temporary)
{
    const race<site_graph<boost::listS>> linked;
    check_race(linked, linked.solve());
    const race<boost::adjacency_matrix<boost::directedS, site, action>> matrix;
    check_race(matrix, matrix.solve());
    const plain_race plain;
    check_race(plain, plain.solve_on(site_graph<boost::vecS>(plain.g)));
    check_race(plain, plain.solve_on(boost::make_filtered_graph(plain.g, boost::keep_all())));
}

BOOST_AUTO_TEST_CASE(an_infinite_graph_is_explored_only_as_far_as_needed)
{
    games::clock_set clocks;
    const auto x = clocks.add("x");
    for (const side owner : {side::controller, side::world})
    {
        const auto g = games::make_implicit_graph<int, action>(
            [&](int n) {
                return std::vector{std::pair(n + 1, action{owner, x >= 1, x})};
            });
        const auto invariant = [&](int /*n*/) { return x <= 2; };
        const auto objective = games::reaching([](int n) { return n == 100 ? 1 : 0; });
        const auto solution = games::solve_timed_game(g, clocks, &action::owner, &action::guard,
                                                      &action::resets, invariant, objective, 0);
        BOOST_TEST((solution.winner() == player::even && solution.num_explored() == 100));
        BOOST_TEST(static_cast<bool>(
            games::verify_timed_strategy(g, clocks, &action::owner, &action::guard, &action::resets,
                                         invariant, objective, 0, solution.strategy())));
        const auto lasting = games::solve_timed_game(
            g, clocks, &action::owner, &action::guard, &action::resets,
            [](int /*n*/) { return games::clock_constraint(); }, [&](int /*n*/) { return owner; },
            0);
        BOOST_TEST(
            (lasting.winner() == static_cast<player>(owner) && lasting.num_explored() < 100));
    }
}

BOOST_AUTO_TEST_CASE(the_constant_may_stand_on_the_left)
{
    const auto x = games::clock_set().add("x");
    const games::clock_constraint left = 1 < x && 2 <= x && 3 > x && 4 >= x && 5 == x;
    const games::clock_constraint right = x > 1 && x >= 2 && x < 3 && x <= 4 && x == 5;
    const auto given = games::detail::clock_access::bounds(left);
    const auto expected = games::detail::clock_access::bounds(right);
    BOOST_TEST(std::equal(given.begin(), given.end(), expected.begin(), expected.end()));
}

BOOST_AUTO_TEST_CASE(bad_models_are_refused_with_the_vertex)
{
    const auto check = [](auto spoil, const std::string& words)
    {
        plain_race given;
        spoil(given);
        check_refusal([&] { given.solve(); }, words);
    };
    check([](plain_race& r) { r.g[0].invariant = r.x > 0; },
          "vertex 0: the invariant of the start");
    check([](plain_race& r) { r.g[r.win].guard = games::urgent(); },
          "vertex 0: the guard of an out-edge says urgent");
    check([](plain_race& r) { r.g[r.win].owner = static_cast<side>(2); },
          "vertex 0: an out-edge's owner 2");
    check([](plain_race& r) { r.g[r.win].resets = games::clock_set(r.clocks).add("y"); },
          "vertex 0: a clock");
    check([](plain_race& r) { r.g[2].invariant = games::clock_set(r.clocks).add("y") < 1; },
          "vertex 2: a clock");
    check([](plain_race& r) { r.start = 3; }, "the start is not a vertex");

    plain_race given;
    given.g[2].priority = -1;
    check_refusal(
        [&]
        {
            games::solve_timed_game(given.g, given.clocks, &action::owner, &action::guard,
                                    &action::resets, &site::invariant, &site::priority, 0);
        },
        "vertex 2: the priority");
    check_refusal([&] { given.clocks.add("x"); }, "two clocks are named 'x'");
    check_refusal([&] { given.x.set_to(-1); }, "cannot be set to -1");
    BOOST_CHECK_THROW(given.g[0].invariant = given.x < (std::int64_t{1} << 31),
                      games::limit_exceeded);
    BOOST_CHECK_THROW(given.g[0].invariant = given.x > INT32_MIN, games::limit_exceeded);
    while (given.clocks.size() < games::clock_set::most_clocks)
        given.clocks.add(std::to_string(given.clocks.size()));
    BOOST_CHECK_THROW(given.clocks.add("more"), games::limit_exceeded);
}

BOOST_AUTO_TEST_CASE(a_play_that_breaks_the_rules_is_refused)
{
    const plain_race given;
    const auto strategy = given.solve().strategy();
    const auto start = strategy.start();
    check_refusal([&] { strategy.after(start, {4}); }, "breaks the invariant");
    check_refusal([&] { strategy.after(start, {-1}); }, "is negative");
    check_refusal([&] { strategy.after(start, {1, given.win}); }, "not enabled");
    check_refusal([&] { strategy.move(strategy.after(start, {2.5})); },
                  "no play that follows the strategy");
    check_refusal(
        [&] {
            strategy.move(strategy.after(start, {1.5, given.win}));
        },
        "the play is over");
    check_refusal([&] { strategy.move(start, 1); }, "leave it out");
    BOOST_TEST(strategy.after(strategy.after(start, {0.1}), {0.9})[given.x] == 1);
}

BOOST_AUTO_TEST_CASE(a_visitor_can_cancel)
{
    struct impatient : games::default_game_visitor
    {
        static void progress(const games::solver_progress& state)
        {
            if (state.vertices > 0)
                throw std::runtime_error("enough");
        }
    };
    const plain_race given;
    BOOST_CHECK_THROW(given.solve_on(given.g, impatient()), std::runtime_error);
}

BOOST_AUTO_TEST_CASE(names_stay_text)
{
    plain_race given;
    given.g[0].name = "a\"\\\n\xff";
    const auto strategy = given.solve().strategy();
    std::ostringstream json;
    games::write_timed_strategy(json, strategy, &site::name);
    BOOST_TEST(json.str().find("\"location\": \"a\\\"\\\\\\u000a\xef\xbf\xbd\"") !=
               std::string::npos);
    std::ostringstream dot;
    games::write_timed_strategy_graphviz(dot, strategy, &site::name);
    BOOST_TEST(dot.str().find("label=\"a\\\"\\\\\\n\xef\xbf\xbd\\nwait if x <= 1\"") !=
               std::string::npos);
    BOOST_TEST(dot.str().find("take if 1 < x < 2\\nx := 7") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
