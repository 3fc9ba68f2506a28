// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::example[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/attractor.hpp>

#include <iostream>
#include <vector>

namespace games = boost::graph::games;

int main()
{
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 3}, {1, 2}, {2, 2}, {3, 2}, {3, 3}};
    const boost::adjacency_list<> g(edges.begin(), edges.end(), 4);
    const std::vector<int> owner{0, 1, 0, 1};
    const std::vector<int> target{0, 0, 1, 0};

    std::vector<int> attracted(4);
    std::vector<std::size_t> strategy(4);
    games::attractor(g, owner.data(), games::player::even, target.data(), attracted.data(),
                     strategy.data());

    for (std::size_t v = 0; v < 4; ++v)
        std::cout << v << (attracted[v] != 0 ? " is attracted\n" : " escapes\n");
    std::cout << "Even moves from 0 to " << strategy[0] << '\n';
}
// end::example[]
