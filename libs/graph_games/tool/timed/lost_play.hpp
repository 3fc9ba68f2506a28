// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_LOST_PLAY_HPP
#define GRAPH_GAMES_TOOL_TIMED_LOST_PLAY_HPP

#include "game.hpp"

#include <string>

namespace bgl_games::timed
{

/// Lines that show how the environment's strategy beats a controller who tries each edge once.
std::string lost_play(const product& automaton, const game::strategy& environment);

} // namespace bgl_games::timed

#endif
