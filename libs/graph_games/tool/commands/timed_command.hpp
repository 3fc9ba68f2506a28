// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_COMMANDS_TIMED_COMMAND_HPP
#define GRAPH_GAMES_TOOL_COMMANDS_TIMED_COMMAND_HPP

#include "../process/options.hpp"

namespace bgl_games
{

/// Solves a timed game in TChecker's format. Returns the exit status, or throws `failure`.
int run_timed(const options& given);

} // namespace bgl_games

#endif
