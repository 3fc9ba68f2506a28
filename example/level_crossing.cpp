// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::model[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/io/timed_strategy.hpp>
#include <boost/graph/games/timed.hpp>

#include <iostream>
#include <string>

namespace games = boost::graph::games;

struct place
{
    std::string name;
    games::clock_constraint invariant = {};
    bool is_bad = false;
};

struct step
{
    std::string name;
    games::player owner;
    games::clock_constraint guard = {};
    games::clock_resets resets = {};
};

using automaton = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, place, step>;

constexpr auto controller = games::player::even;
constexpr auto world = games::player::odd;

automaton level_crossing(games::clock_id train, games::clock_id road)
{
    automaton g;
    const auto open = add_vertex({"open"}, g);
    const auto warned = add_vertex({"warned"}, g);
    const auto lowering = add_vertex({"lowering", road <= 2}, g);
    const auto closed = add_vertex({"closed", train <= 10}, g);
    const auto crash = add_vertex({"crash", {}, true}, g);
    const auto jam = add_vertex({"jam", {}, true}, g);

    add_edge(open, warned, {"approach", world, {}, train}, g);
    add_edge(warned, lowering, {"lower", controller, {}, road}, g);
    add_edge(lowering, closed, {"down", world, road >= 1}, g);
    add_edge(closed, open, {"pass", world, train >= 6}, g);
    add_edge(warned, crash, {"arrive", world, train >= 5}, g);
    add_edge(lowering, crash, {"arrive", world, train >= 5}, g);
    add_edge(closed, jam, {"queue", world, road >= 9}, g);
    return g;
}
// end::model[]

// tag::run[]
void run(const automaton& g, const games::timed_strategy<automaton>& strategy)
{
    games::timed_state<automaton> now = strategy.start();
    for (int round = 0; round < 5; ++round)
    {
        games::timed_move<automaton> next = strategy.move(now);
        // This world is in a hurry: it moves as early as it can, and wins a tie.
        for (const auto& other : strategy.early_moves(now, world))
            if (other.delay <= next.delay || !next.edge)
                next = other;
        now = strategy.after(now, next);
        std::cout << "after " << next.delay << ": " << g[*next.edge].name << '\n';
    }
}
// end::run[]

// tag::zeno[]
void show_that_time_cannot_be_stopped()
{
    games::clock_set clocks;
    const auto x = clocks.add("x");
    automaton g;
    const auto safe = add_vertex({"safe"}, g);
    const auto lost = add_vertex({"lost", {}, true}, g);
    add_edge(safe, safe, {"fidget", controller, x < 1}, g);
    add_edge(safe, lost, {"strike", world, x >= 1}, g);

    const auto solution =
        games::solve_timed_game(g, clocks, &step::owner, &step::guard, &step::resets,
                                &place::invariant, games::avoiding(&place::is_bad), safe);
    std::cout << solution.winner() << " wins against a controller that fidgets\n";
}
// end::zeno[]

int main()
{
    // tag::solve[]
    games::clock_set clocks;
    const auto train = clocks.add("train");
    const auto road = clocks.add("road");
    const automaton g = level_crossing(train, road);
    const auto objective = games::avoiding(&place::is_bad);

    const auto solution = games::solve_timed_game(g, clocks, &step::owner, &step::guard,
                                                  &step::resets, &place::invariant, objective, 0);
    const auto strategy = solution.strategy();
    const auto checked =
        games::verify_timed_strategy(g, clocks, &step::owner, &step::guard, &step::resets,
                                     &place::invariant, objective, 0, strategy);
    std::cout << solution.winner() << " wins, and the check " << (checked ? "agrees\n" : "fails\n");
    // end::solve[]
    run(g, strategy);
    show_that_time_cannot_be_stopped();
    // tag::draw[]
    games::write_timed_strategy_graphviz(std::cout, strategy, &place::name, &step::name);
    // end::draw[]
    // tag::save[]
    games::write_timed_strategy(std::cout, strategy, &place::name, &step::name);
    // end::save[]
}
