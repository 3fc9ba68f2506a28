// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "mistake.hpp"

#include <boost/graph/games/timed.hpp>

void solve(const graph<boost::vecS>& g, const games::clock_set& clocks)
{
    const auto always = [](auto /*key*/) { return games::clock_constraint(); };
    games::solve_timed_game(
        g, clocks, [](auto /*e*/) { return games::player::even; }, always,
        [](auto /*e*/) { return games::clock_resets(); }, always, [](auto v) { return v == 1; }, 0);
}
