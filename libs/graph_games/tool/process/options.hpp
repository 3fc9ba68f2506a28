// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_PROCESS_OPTIONS_HPP
#define GRAPH_GAMES_TOOL_PROCESS_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace bgl_games
{

enum class controller_format
{
    aag,
    aig,
    hoa
};

/// What the command line asks of a command.
struct options
{
    std::vector<std::string> operands; ///< As many as the command takes.
    std::string output = "-";
    std::optional<std::string> dot;
    std::optional<std::string> strategy;
    std::string algorithm = "auto";
    std::optional<std::vector<std::string>> outs;
    std::optional<std::vector<std::string>> ins;
    std::optional<std::vector<std::string>> reach;
    std::optional<std::vector<std::string>> avoid;
    controller_format format = controller_format::aag;
    std::optional<double> timeout; ///< Seconds.
    std::uint32_t seed = 1;
    std::size_t threads = 1;
    bool has_output = false; ///< Whether `-o` is given.
    bool min = false;
    bool keep_ids = false;
    bool verify = false;
    bool realizability = false;
    bool moore = false;
    bool conjoin = false;
    bool json = false;
    bool stats = false;
};

} // namespace bgl_games

#endif
