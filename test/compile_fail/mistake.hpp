// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_COMPILE_FAIL_MISTAKE_HPP
#define GRAPH_GAMES_TEST_COMPILE_FAIL_MISTAKE_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/player.hpp>

#include <vector>

// Each NAME.cpp in this folder makes one mistake. The compiler's first error must hold NAME.error.

namespace games = boost::graph::games;

struct state
{
    games::player owner = games::player::even;
    games::player winner = games::player::even;
    int priority = 0;
    double weight = 0;
    std::vector<int> grants;
};

struct transition
{
    std::vector<int> requests;
};

template <class VertexList>
using graph = boost::adjacency_list<boost::vecS, VertexList, boost::directedS, state, transition>;

#endif
