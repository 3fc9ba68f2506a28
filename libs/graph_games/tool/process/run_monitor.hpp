// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_PROCESS_RUN_MONITOR_HPP
#define GRAPH_GAMES_TOOL_PROCESS_RUN_MONITOR_HPP

#include "options.hpp"

#include <boost/graph/games/visitors.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace bgl_games
{

class stopwatch
{
public:
    double seconds() const { return std::chrono::duration<double>(clock::now() - m_start).count(); }

private:
    using clock = std::chrono::steady_clock;

    clock::time_point m_start = clock::now();
};

/// What `--stats` reports. For a stream of games or automata, the sums.
struct statistics
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    double read_seconds = 0;
    double solve_seconds = 0;
    std::uint64_t edge_visits = 0;
    std::optional<std::uint64_t> zones; ///< Of a timed game.
};

/// Watches one run: enforces `--timeout`, and owns standard error with its progress line.
class run_monitor
{
public:
    /// Starts the clock. Messages name the first operand.
    explicit run_monitor(const options& given);
    run_monitor(const run_monitor&) = delete;
    run_monitor& operator=(const run_monitor&) = delete;
    ~run_monitor();

    /// The most that the run may use.
    std::size_t threads() const { return m_threads; }

    /// These three update the progress line, and throw a `failure` when the time is up.
    void reading(std::uint64_t bytes);
    void solving(const boost::graph::games::solver_progress& state);
    /// `activity` is such as "building the circuit".
    void working(const char* activity);

    /// The count in the latest event of a solver.
    std::uint64_t edge_visits() const { return m_edge_visits; }

    /// Call before writing to standard output, which may be the same terminal.
    void clear_progress();

    /// Writes a line to standard error.
    void say(const std::string& message);

    /// Writes the line of `--stats`, if that was given.
    void report(const statistics& stats);

private:
    template <class Describe>
    void update(Describe describe);

    std::string m_file;
    std::optional<double> m_timeout;
    std::size_t m_threads;
    bool m_wants_stats;
    bool m_on_terminal;
    stopwatch m_clock;
    double m_next_display = 1;
    bool m_shows_progress = false;
    std::uint64_t m_edge_visits = 0;
};

/// Passes a solver's progress to the monitor.
class progress_visitor : public boost::graph::games::default_game_visitor
{
public:
    explicit progress_visitor(run_monitor& monitor) : m_monitor(&monitor) {}

    void progress(const boost::graph::games::solver_progress& state) { m_monitor->solving(state); }

private:
    run_monitor* m_monitor;
};

} // namespace bgl_games

#endif
