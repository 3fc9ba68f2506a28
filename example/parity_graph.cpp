// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/parity_graph_lasso.hpp>
#include <boost/graph/games/solve_parity_graph.hpp>

#include <cstddef>
#include <iostream>
#include <utility>
#include <vector>

namespace games = boost::graph::games;

int main()
{
    // tag::graph[]
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 0}, {1, 2}, {2, 1}, {2, 3}, {3, 3}};
    const games::compact_arena g(edges.begin(), edges.end(), 4);
    const std::vector<int> priority{3, 1, 2, 1};
    // end::graph[]

    // tag::solve[]
    std::vector<int> winning(4);
    games::solve_parity_graph(g, priority.data(), winning.data());
    for (std::size_t v = 0; v < 4; ++v)
        std::cout << v << (winning[v] != 0 ? " wins\n" : " loses\n");
    // end::solve[]

    // tag::lasso[]
    if (const auto run = games::parity_graph_lasso(g, priority.data(), 0))
        for (const auto e : run->cycle)
            std::cout << "for ever: " << source(e, g) << " -> " << target(e, g) << '\n';
    // end::lasso[]
}
