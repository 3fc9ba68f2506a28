// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::game[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/solve_reachability_game.hpp>
#include <boost/graph/games/solve_safety_game.hpp>

#include <iostream>
#include <vector>

namespace games = boost::graph::games;
using games::player;

int main()
{
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 0}, {1, 3}, {2, 2}, {3, 3}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 4);
    const std::vector<int> owner{0, 1, 1, 0};

    std::vector<player> winner(4);
    std::vector<std::size_t> strategy(4);
    const auto print = [&](const char* objective)
    {
        std::cout << "Even " << objective << " from";
        for (std::size_t v = 0; v < 4; ++v)
            if (winner[v] == player::even)
                std::cout << ' ' << v;
        std::cout << ", and moves from 0 to " << strategy[0] << '\n';
    };
    // end::game[]

    // tag::reachability[]
    const std::vector<int> target{0, 1, 0, 0};
    games::solve_reachability_game(g, owner.data(), player::even, target.data(), winner.data(),
                                   strategy.data());
    print("reaches 1");
    // end::reachability[]

    // tag::safety[]
    const std::vector<int> safe{1, 1, 1, 0};
    games::solve_safety_game(g, owner.data(), player::even, safe.data(), winner.data(),
                             strategy.data());
    print("avoids 3");
    // end::safety[]
    // tag::game[]
}
// end::game[]
