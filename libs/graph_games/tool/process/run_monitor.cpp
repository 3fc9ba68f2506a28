// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run_monitor.hpp"

#include "../files/input_file.hpp"
#include "failure.hpp"
#include "signals.hpp"

#include <cstdio>
#include <iomanip>
#include <sstream>

#include <unistd.h>

namespace bgl_games
{

namespace
{

constexpr const char* erase_line = "\r\033[K";
constexpr double seconds_between_displays = 0.2;

/// The alarm ends what sends no events, such as waiting for a pipe. It comes a little later than
/// the deadline, since an event can say how far the run came.
constexpr double alarm_delay = 0.1;

std::string out_of_time(double seconds)
{
    std::ostringstream text;
    text << "out of time after " << seconds << " s";
    return text.str();
}

} // namespace

run_monitor::run_monitor(const options& given)
    : m_file(input_name(given.operands.front())), m_timeout(given.timeout),
      m_threads(given.threads), m_wants_stats(given.stats),
      m_on_terminal(isatty(STDERR_FILENO) != 0)
{
    if (m_timeout)
        start_alarm(*m_timeout + alarm_delay, (m_on_terminal ? erase_line : "") + m_file + ": " +
                                                  out_of_time(*m_timeout) + '\n');
}

run_monitor::~run_monitor()
{
    if (m_timeout)
        cancel_alarm();
    clear_progress();
}

template <class Describe>
void run_monitor::update(Describe describe)
{
    if (!m_timeout && !m_on_terminal)
        return;
    const double now = m_clock.seconds();
    if (m_timeout && now > *m_timeout)
        throw failure(past_a_limit, m_file, out_of_time(*m_timeout) + ", " + describe());
    if (m_on_terminal && now >= m_next_display)
    {
        std::fprintf(stderr, "%s%.0f s, %s", erase_line, now, describe().c_str());
        m_next_display = now + seconds_between_displays;
        m_shows_progress = true;
    }
}

void run_monitor::reading(std::uint64_t bytes)
{
    update([bytes] { return std::to_string(bytes / 1000000) + " MB read"; });
}

void run_monitor::solving(const boost::graph::games::solver_progress& state)
{
    m_edge_visits = state.edge_visits;
    update(
        [&state]
        {
            return std::to_string(state.solved_vertices) + " of " + std::to_string(state.vertices) +
                   " vertices solved, " + std::to_string(state.edge_visits) + " edge visits";
        });
}

void run_monitor::working(const char* activity)
{
    update([activity] { return std::string(activity); });
}

void run_monitor::clear_progress()
{
    if (m_shows_progress)
        std::fputs(erase_line, stderr);
    m_shows_progress = false;
}

void run_monitor::say(const std::string& message)
{
    clear_progress();
    std::fprintf(stderr, "%s\n", message.c_str());
}

void run_monitor::report(const statistics& stats)
{
    if (!m_wants_stats)
        return;
    std::ostringstream line;
    line << std::fixed << std::setprecision(6) << R"({"vertices": )" << stats.vertices
         << R"(, "edges": )" << stats.edges << R"(, "read_seconds": )" << stats.read_seconds
         << R"(, "solve_seconds": )" << stats.solve_seconds << R"(, "edge_visits": )"
         << stats.edge_visits;
    if (stats.zones)
        line << R"(, "zones": )" << *stats.zones;
    say(line.str() + '}');
}

} // namespace bgl_games
