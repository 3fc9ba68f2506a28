// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_CLOCKS_HPP
#define BOOST_GRAPH_GAMES_CLOCKS_HPP

#include <boost/graph/games/detail/core/zone.hpp>
#include <boost/graph/games/detail/front/integers.hpp>
#include <boost/graph/games/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

// The clocks of a timed game, and what guards, invariants and resets say about them.

namespace boost::graph::games
{

class clock_constraint;
class clock_resets;

namespace detail
{

struct clock_access;

template <class Number>
using if_number = std::enable_if_t<std::is_arithmetic_v<integer_of<Number>>, int>;

template <class Number>
std::int32_t clock_constant(Number given)
{
    static_assert(is_integer<Number>,
                  "clocks are compared with integers, and set to them: choose a unit of time in "
                  "which all constants are whole");
    if (!detail::can_hold<std::int32_t>(given) ||
        static_cast<std::int32_t>(given) <
            -highest_clock_constant) // NOLINT(bugprone-signed-char-misuse)
        detail::throw_too_large("the constant of a clock is too large: the limit is 2^31 - 1");
    return static_cast<std::int32_t>(given); // NOLINT(bugprone-signed-char-misuse)
}

} // namespace detail

/// A clock of a `clock_set`. Comparing it with an integer gives a `clock_constraint`.
class clock_id
{
public:
    /// Its place in the set, from 0.
    std::size_t index() const { return m_number - std::size_t{1}; }

    /// A reset to `value`. Throws `bad_graph` if that is negative.
    template <class Number>
    clock_resets set_to(Number value) const;

private:
    friend class clock_set;
    friend struct detail::clock_access;

    explicit clock_id(std::size_t index) : m_number(static_cast<detail::clock_number>(index + 1)) {}

    detail::clock_number m_number;
};

/// The clocks of one game.
class clock_set
{
public:
    /// A zone takes memory for each pair of clocks.
    static constexpr std::size_t most_clocks = 1024;

    /// Throws `bad_graph` if the name is taken, or the set is full.
    clock_id add(std::string name)
    {
        if (size() == most_clocks)
            detail::throw_too_large("too many clocks: the limit is " + std::to_string(most_clocks));
        if (std::find(m_names.begin(), m_names.end(), name) != m_names.end())
            BOOST_THROW_EXCEPTION(bad_graph("two clocks are named '" + name + "'"));
        m_names.push_back(std::move(name));
        return clock_id(size() - 1);
    }

    std::size_t size() const { return m_names.size(); }

    /// By `clock_id::index`.
    const std::vector<std::string>& names() const { return m_names; }

private:
    std::vector<std::string> m_names;
};

/// A guard or an invariant: a conjunction of bounds on single clocks. It starts out as true.
class clock_constraint
{
public:
    clock_constraint& operator&=(const clock_constraint& other)
    {
        if (&other != this)
            m_bounds.insert(m_bounds.end(), other.m_bounds.begin(), other.m_bounds.end());
        return *this;
    }

    friend clock_constraint operator&&(clock_constraint a, const clock_constraint& b)
    {
        a &= b;
        return a;
    }

private:
    friend struct detail::clock_access;

    std::vector<detail::clock_bound> m_bounds;
};

/// The clocks that an edge sets. Of two values for one clock, the later counts.
class clock_resets
{
public:
    clock_resets() = default;

    /// Sets `x` to 0.
    clock_resets(clock_id x);

    clock_resets(std::initializer_list<clock_resets> parts)
    {
        for (const clock_resets& part : parts)
            *this += part;
    }

    clock_resets& operator+=(const clock_resets& later)
    {
        for (const detail::clock_assignment added : later.m_assignments)
        {
            const auto same = std::find_if(m_assignments.begin(), m_assignments.end(),
                                           [added](detail::clock_assignment held)
                                           { return held.clock == added.clock; });
            if (same == m_assignments.end())
                m_assignments.push_back(added);
            else
                *same = added;
        }
        return *this;
    }

private:
    friend struct detail::clock_access;

    std::vector<detail::clock_assignment> m_assignments;
};

struct detail::clock_access
{
    static span<const clock_bound> bounds(const clock_constraint& c) { return c.m_bounds; }
    static span<clock_bound> bounds(clock_constraint& c) { return c.m_bounds; }
    static span<const clock_assignment> assignments(const clock_resets& r)
    {
        return r.m_assignments;
    }

    static clock_constraint constraint(clock_bound b)
    {
        clock_constraint result;
        result.m_bounds.push_back(b);
        return result;
    }

    static clock_constraint upper(clock_id x, zone_bound limit)
    {
        return constraint({x.m_number, 0, 0, limit});
    }
    static clock_constraint lower(clock_id x, zone_bound limit)
    {
        return constraint({0, x.m_number, 0, limit});
    }

    static clock_resets reset(clock_id x, std::int32_t value)
    {
        if (value < 0)
            BOOST_THROW_EXCEPTION(bad_graph("a clock cannot be set to " + std::to_string(value)));
        clock_resets result;
        result.m_assignments.push_back({x.m_number, value});
        return result;
    }
};

inline clock_resets::clock_resets(clock_id x) : clock_resets(detail::clock_access::reset(x, 0)) {}

template <class Number>
clock_resets clock_id::set_to(Number value) const
{
    return detail::clock_access::reset(*this, detail::clock_constant(value));
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator<(clock_id x, Number c)
{
    return detail::clock_access::upper(x, detail::less_than(detail::clock_constant(c)));
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator<=(clock_id x, Number c)
{
    return detail::clock_access::upper(x, detail::at_most(detail::clock_constant(c)));
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator>(clock_id x, Number c)
{
    return detail::clock_access::lower(x, detail::less_than(-detail::clock_constant(c)));
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator>=(clock_id x, Number c)
{
    return detail::clock_access::lower(x, detail::at_most(-detail::clock_constant(c)));
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator==(clock_id x, Number c)
{
    return x >= c && x <= c;
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator<(Number c, clock_id x)
{
    return x > c;
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator<=(Number c, clock_id x)
{
    return x >= c;
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator>(Number c, clock_id x)
{
    return x < c;
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator>=(Number c, clock_id x)
{
    return x <= c;
}

template <class Number, detail::if_number<Number> = 0>
clock_constraint operator==(Number c, clock_id x)
{
    return x == c;
}

/// The invariant that lets no time pass.
inline clock_constraint urgent()
{
    return detail::clock_access::constraint({0, 0, 0, detail::at_most(0)});
}

/// For the product of a network. In an invariant, `part` belongs to `process`. In a guard, even an
/// empty `part` says that `process` takes part in the edge. All else belongs to process 0.
inline clock_constraint of_process(std::uint32_t process, clock_constraint part = {})
{
    if (detail::clock_access::bounds(part).empty())
        part = detail::clock_access::constraint({});
    for (detail::clock_bound& b : detail::clock_access::bounds(part))
        b.process = process;
    return part;
}

} // namespace boost::graph::games

#endif
