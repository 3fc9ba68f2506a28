// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_DELAY_WINDOW_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_DELAY_WINDOW_HPP

#include <boost/graph/games/detail/core/timed_system.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <vector>

namespace boost::graph::games::detail
{

/// Whether one clock is at its bound, or two are a whole number apart, must not depend on rounding
/// errors. So floating-point times are kept to a grid on which sums below 2^33 are exact.
template <class Time>
Time on_grid(const Time& time)
{
    if constexpr (std::is_floating_point_v<Time>)
    {
        constexpr int fraction_bits = std::numeric_limits<Time>::digits - 33;
        return std::ldexp(std::floor(std::ldexp(time, fraction_bits) + Time(0.5)), -fraction_bits);
    }
    else
        return time;
}

template <class Time>
Time as_time(std::int64_t constant)
{
    return static_cast<Time>(constant);
}

/// The delays after which a valuation meets some bounds. They form an interval.
template <class Time>
class delay_window
{
public:
    /// `values` begins with the 0 of clock 0, and must outlive the window.
    explicit delay_window(const std::vector<Time>& values) : m_values(&values) {}

    /// Returns whether any delay is left.
    bool keep(clock_bound b)
    {
        if (b.limit == unbounded)
            return true;
        const Time slack = detail::as_time<Time>(constant_of(b.limit)) -
                           ((*m_values)[b.plus] - (*m_values)[b.minus]);
        const bool is_open = is_strict(b.limit);
        if ((b.plus == 0) == (b.minus == 0))
            return is_open ? slack > Time(0) : slack >= Time(0);
        if (b.minus == 0)
            end_at({slack, is_open});
        else if (const Time wait = -slack;
                 wait > m_first.delay || (wait == m_first.delay && is_open))
            m_first = {wait, is_open};
        return !m_last || m_first.delay < m_last->delay ||
               (m_first.delay == m_last->delay && !m_first.is_open && !m_last->is_open);
    }

    bool keep(const zone& where)
    {
        return !where.any_entry(
            [&](clock_number x, clock_number y) {
                return !keep({x, y, 0, where.at(x, y)});
            });
    }

    bool keep_invariant(const timed_system& system, location_number l)
    {
        if (system.is_urgent(l))
            end_at({Time(0), false});
        const auto bounds = system.invariant(l);
        return std::all_of(bounds.begin(), bounds.end(), [this](clock_bound b) { return keep(b); });
    }

    bool keep_enabled(const timed_system& system, edge_number e)
    {
        return system.all_conditions(e, [this](clock_bound b) { return keep(b); });
    }

    bool has_begun(const Time& delay) const
    {
        return m_first.is_open ? m_first.delay < delay : m_first.delay <= delay;
    }

    bool contains(const Time& delay) const
    {
        return has_begun(delay) &&
               (!m_last || (m_last->is_open ? delay < m_last->delay : delay <= m_last->delay));
    }

    bool begins_before(const delay_window& other) const
    {
        return m_first.is_open ? m_first.delay < other.m_first.delay
                               : !other.has_begun(m_first.delay);
    }

    /// The first delay or, if there is no first, one that is later than the lower end by a power of
    /// two. Unlike the middle, that does not take one more digit each time.
    Time early_delay() const
    {
        if (!m_first.is_open)
            return m_first.delay;
        Time margin(1);
        while (m_last && m_first.delay + margin + margin > m_last->delay)
            margin /= Time(2);
        return m_first.delay + margin;
    }

    /// The upper end, which may be open, or else `otherwise`.
    Time end_or(const Time& otherwise) const { return m_last ? m_last->delay : otherwise; }

private:
    struct border
    {
        Time delay;
        bool is_open;
    };

    void end_at(const border& given)
    {
        if (!m_last || given.delay < m_last->delay ||
            (given.delay == m_last->delay && given.is_open))
            m_last = given;
    }

    const std::vector<Time>* m_values;
    border m_first = {Time(0), false};
    std::optional<border> m_last;
};

} // namespace boost::graph::games::detail

#endif
