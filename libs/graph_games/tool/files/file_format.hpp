// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_FILES_FILE_FORMAT_HPP
#define GRAPH_GAMES_TOOL_FILES_FILE_FORMAT_HPP

#include <optional>
#include <string>

// What the first bytes of a file tell about it.

namespace bgl_games
{

/// What a command expects a file to hold.
enum class file_kind
{
    game,
    solution,
    strategy,
    automata,
    timed_model
};

enum class file_format
{
    pgsolver, ///< Or anything unknown.
    hoa,
    dot
};

/// Nothing if `head` ends too early to tell.
std::optional<file_format> format_of(const std::string& head);

/// What to tell the user about a file that could not be read, if it is of another kind.
std::optional<std::string> advice_for_other_kind(const std::string& head, file_kind expected);

} // namespace bgl_games

#endif
