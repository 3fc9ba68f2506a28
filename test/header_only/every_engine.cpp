// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The other tests link the compiled engines. This program calls each engine without them.

#include <boost/graph/games.hpp>
#include <boost/graph/games/accepted_by.hpp>
#include <boost/graph/games/timed.hpp>

#include <cstdint>
#include <iostream>
#include <sstream>
#include <vector>

#ifdef BOOST_GRAPH_GAMES_SEPARATE_COMPILATION
#error "this program is to be built from the headers alone"
#endif

int main()
{
    namespace games = boost::graph::games;
    using games::player;

    // Odd moves from vertex 0 to one of two loops. Only that at vertex 1 meets each objective.
    const games::compact_arena g({0, 2, 3, 4}, {1, 2, 1, 2});
    const std::vector<int> owners{1, 0, 0}, priorities{0, 2, 1}, good{0, 1, 0};
    const std::vector<std::vector<int>> always{{0}, {0}, {0}}, once{{}, {0}, {}};
    const auto *const owner = owners.data(), *const priority = priorities.data();
    const auto *const requests = always.data(), *const grants = once.data();
    const auto action = [](auto /*edge*/) { return 0; };

    int failures = 0;
    std::vector<int> found(3, 7);
    const auto check = [&](const char* engine, bool is_right)
    {
        if (!is_right)
            std::cout << engine << " is wrong\n";
        failures += is_right ? 0 : 1;
        found.assign(3, 7);
    };
    const std::vector<int> winners{1, 0, 1}, paths{1, 1, 0};

    games::solve_parity_game(g, owner, priority, found.data());
    check("parity", found == winners);
    games::solve_reachability_game(g, owner, player::even, good.data(), found.data());
    check("reachability", found == winners);
    games::solve_gr1_game(g, owner, 1, requests, 1, grants, found.data());
    check("gr1", found == winners);
    games::finite_memory_strategy<games::compact_arena> controller;
    games::solve_streett_game(g, owner, requests, grants, found.data(), &controller);
    check("acceptance_game", found == winners);
    check("verification",
          controller.wins_from(1) &&
              games::verify_streett_strategy(g, owner, requests, grants, player::even, controller));
    games::solve_streett(g, requests, grants, found.data());
    check("streett", found == paths);
    games::solve_parity_graph(g, priority, found.data());
    check("parity_graph", found == paths);
    games::solve_acceptance_graph(g, games::inf(0), grants, found.data());
    check("acceptance", found == paths);
    games::solve_streett_mdp(g, owner, requests, grants, found.data());
    check("mdp", found == good);
    // Even's vertex 0 may go to a grant, or straight back.
    const games::compact_arena server({0, 2, 3, 4}, {1, 2, 0, 0});
    const std::vector<std::vector<int>> both{{0, 1}, {}, {}}, at_two{{}, {0}, {0, 1}};
    const auto served = games::solve_streett_game(
        server, [](auto /*v*/) { return player::even; }, both.data(), at_two.data());
    check("small_strategy", num_vertices(served.controller().graph()) == 3);
    check("fairness", !games::fair_run(g, action, games::fairness::weak, 2, games::never(0)));
    std::istringstream always_p(
        R"(HOA: v1 Start: 0 AP: 1 "p" Acceptance: 0 t --BODY-- State: 0 [0] 0 --END--)");
    const auto avoids_one =
        games::accepted_by(games::read_hoa(always_p), [](auto v, auto /*name*/) { return v != 1; });
    check(
        "property",
        games::fair_run(g, action, games::fairness::weak, 0, avoids_one).value().cycle[0].source ==
            2);
    check("simulation",
          !games::is_fairly_simulated(g, owner, good.data(), 1, g, owner, good.data(), 2));
    // Odd must leave vertex 0, but may go to vertex 2.
    games::clock_set clocks;
    const auto timed = [&, x = clocks.add("x")](auto function, auto... rest)
    {
        return function(
            g, clocks, [](auto /*e*/) { return player::odd; }, [x](auto /*e*/) { return x >= 1; },
            [x](auto /*e*/) { return x; }, [x](auto /*v*/) { return x <= 2; }, priority, 0U,
            rest...);
    };
    const auto in_time =
        timed([](const auto&... given) { return games::solve_timed_game(given...); });
    check("timed", in_time.winner() == player::odd);
    check("timed_verification",
          static_cast<bool>(timed([](const auto&... given)
                                  { return games::verify_timed_strategy(given...); },
                                  in_time.strategy())));
    return failures;
}
