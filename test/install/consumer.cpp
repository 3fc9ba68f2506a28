// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games.hpp>
#include <boost/graph/games/version.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main()
{
    // Odd leaves the even loop at vertex 0 for the odd loop at vertex 1.
    const std::vector<std::pair<int, int>> edges{{0, 0}, {0, 1}, {1, 1}, {2, 1}, {2, 2}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 3);
    const std::vector<int> owner{1, 0, 0};
    const std::vector<int> priority{2, 1, 4};
    std::vector<int> winner(3);
    boost::graph::games::solve_parity_game(g, owner.data(), priority.data(), winner.data());

    std::cout << BOOST_GRAPH_GAMES_VERSION_STRING << ' ' << BOOST_GRAPH_GAMES_VERSION << ": "
              << winner[0] << ' ' << winner[1] << ' ' << winner[2] << '\n';
}
