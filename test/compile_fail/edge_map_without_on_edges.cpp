// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mistake.hpp"

#include <boost/graph/games/solve_streett.hpp>

void solve(graph<boost::vecS>& g, bool* winning)
{
    games::solve_streett(g, get(&transition::requests, g), get(&state::grants, g), winning);
}
