// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_NETWORK_HPP
#define GRAPH_GAMES_TOOL_TIMED_NETWORK_HPP

#include "program.hpp"

#include <boost/graph/games/clocks.hpp>
#include <boost/graph/games/io/errors.hpp>

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <vector>

namespace bgl_games::timed
{

/// A network of timed automata, as a file in TChecker's format declares it.
struct network
{
    struct location
    {
        std::string name;
        std::size_t process = 0;
        program invariant;
        std::vector<std::string> labels;
        std::int32_t priority = 0;
        bool is_committed = false;
        bool is_urgent = false;
        std::vector<std::size_t> out_edges;
    };

    struct edge
    {
        std::size_t process = 0;
        std::size_t target = 0;
        std::size_t event = 0;
        program guard;
        program update;
        std::size_t line = 0;
        bool is_uncontrollable = false;
        bool is_synchronized = false;
    };

    struct process
    {
        std::string name;
        std::size_t line = 0;
        std::vector<std::size_t> initial_locations;
    };

    /// A process's part in a synchronization.
    struct part
    {
        std::size_t process = 0;
        std::size_t event = 0;
        bool is_weak = false;
    };

    struct synchronization
    {
        std::vector<part> parts; ///< By process.
        std::size_t line = 0;
    };

    std::vector<process> processes;
    std::vector<std::string> events;
    std::vector<location> locations;
    std::vector<edge> edges;
    std::vector<synchronization> synchronizations;
    std::vector<variable> variables;
    std::vector<std::int32_t> initial_values;
    boost::graph::games::clock_set clocks;
    std::vector<boost::graph::games::clock_id> clock_ids;
    bool has_priorities = false;
};

/// Throws `parse_error`.
network read_network(std::istream& in, boost::graph::games::warning_handler on_warning);

/// Throws `fault` as a `parse_error`.
[[noreturn]] void report(const model_fault& fault);

} // namespace bgl_games::timed

#endif
