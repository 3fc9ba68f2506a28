// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_ZONE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_ZONE_HPP

#include <boost/assert.hpp>
#include <boost/graph/games/detail/core/span.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

// A *valuation* gives each clock a real value of 0 or more. Clocks are numbered from 1, and clock 0
// is always 0, so that every comparison of a clock is one of a difference.

namespace boost::graph::games::detail
{

using clock_number = std::uint16_t;

/// "< c" is 2c and "<= c" is 2c + 1, so that the tighter of two bounds is the less.
using zone_bound = std::int64_t;

/// Constants have 32 bits. A bound is a sum of them along a path, which memory keeps below this.
inline constexpr zone_bound unbounded = zone_bound{1} << 62;

inline constexpr std::int32_t highest_clock_constant = 0x7FFFFFFF;

constexpr zone_bound less_than(std::int64_t constant)
{
    return 2 * constant;
}
constexpr zone_bound at_most(std::int64_t constant)
{
    return 2 * constant + 1;
}
constexpr bool is_strict(zone_bound b)
{
    return b % 2 == 0;
}
constexpr std::int64_t constant_of(zone_bound b)
{
    return (b - (is_strict(b) ? 0 : 1)) / 2;
}

/// The bound on y - x that holds where `b` on x - y does not.
constexpr zone_bound opposite(zone_bound b)
{
    return 1 - b;
}

constexpr zone_bound sum_of(zone_bound a, zone_bound b)
{
    return a == unbounded || b == unbounded ? unbounded : a + b - ((a | b) & 1);
}

/// That clock `plus` less clock `minus` is within `limit`.
struct clock_bound
{
    clock_number plus = 0;
    clock_number minus = 0;
    std::uint32_t process = 0; ///< Whose guard or invariant it is a part of.
    zone_bound limit = unbounded;

    friend bool operator==(const clock_bound& a, const clock_bound& b)
    {
        return a.plus == b.plus && a.minus == b.minus && a.process == b.process &&
               a.limit == b.limit;
    }
};

struct clock_assignment
{
    std::int32_t clock;
    std::int32_t value;

    friend bool operator==(const clock_assignment& a, const clock_assignment& b)
    {
        return a.clock == b.clock && a.value == b.value;
    }
};

/// What must hold before `resets`, which set no clock twice, so that `after` holds then.
inline clock_bound before_resets(clock_bound after, span<const clock_assignment> resets)
{
    for (const auto [clock, value] : resets)
        if (after.plus == clock)
            after = {0, after.minus, after.process, sum_of(after.limit, at_most(-value))};
        else if (after.minus == clock)
            after = {after.plus, 0, after.process, sum_of(after.limit, at_most(value))};
    return after;
}

/// A convex set of valuations, as a difference bound matrix (Dill 1989) whose entries are all
/// tight. It is never empty: a member that would make it so returns false, and leaves a zone that
/// may only be assigned to.
class zone
{
public:
    zone() = default;

    /// The valuation in which all clocks are 0.
    explicit zone(std::size_t num_clocks)
        : m_size(static_cast<clock_number>(num_clocks + 1)),
          m_bounds(std::size_t{m_size} * m_size, at_most(0))
    {
    }

    /// The number of clocks, with clock 0.
    clock_number size() const { return m_size; }

    /// About the time of one operation, in the units of a `work_meter`.
    std::size_t work() const { return 1 + m_bounds.size() / 4; }

    /// The bound on x - y.
    zone_bound at(clock_number x, clock_number y) const
    {
        return m_bounds[std::size_t{x} * m_size + y];
    }

    bool includes(const zone& other) const
    {
        return std::equal(m_bounds.begin(), m_bounds.end(), other.m_bounds.begin(),
                          [](zone_bound own, zone_bound others) { return own >= others; });
    }

    /// Whether a gap along one difference parts the zones, so that they do not even touch.
    bool is_far_from(const zone& other) const
    {
        return any_entry([&](clock_number x, clock_number y)
                         { return (at(x, y) | 1) <= opposite(other.at(y, x) | 1); });
    }

    /// A quick test, which misses some zones without a common valuation.
    bool is_parted_from(const zone& other) const
    {
        return any_entry([&](clock_number x, clock_number y)
                         { return at(x, y) <= opposite(other.at(y, x)); });
    }

    bool meets(const zone& other) const
    {
        return !is_parted_from(other) && zone(*this).intersect(other);
    }

    [[nodiscard]] bool constrain(clock_number x, clock_number y, zone_bound limit)
    {
        if (limit >= at(x, y))
            return true;
        if (limit <= opposite(at(y, x)))
            return false;
        for (clock_number from = 0; from < m_size; ++from)
            if (const zone_bound to_y = sum_of(at(from, x), limit); to_y < at(from, y))
                relax_row(from, y, to_y);
        return true;
    }

    [[nodiscard]] bool constrain(clock_bound b) { return constrain(b.plus, b.minus, b.limit); }

    [[nodiscard]] bool constrain(span<const clock_bound> bounds)
    {
        return std::all_of(bounds.begin(), bounds.end(),
                           [this](clock_bound b) { return constrain(b); });
    }

    /// Keeps the valuations that `resets` take into `other`.
    [[nodiscard]] bool intersect(const zone& other, span<const clock_assignment> resets = {})
    {
        BOOST_ASSERT(m_size == other.m_size);
        return !any_entry(
            [&](clock_number x, clock_number y)
            {
                return other.at(x, y) != unbounded &&
                       !constrain(before_resets({x, y, 0, other.at(x, y)}, resets));
            });
    }

    /// Becomes the valuations that every short enough delay takes into the zone.
    [[nodiscard]] bool shift_earlier()
    {
        return loosen([](clock_number x, clock_number y, zone_bound b)
                      { return y == 0   ? b & ~zone_bound{1}
                               : x == 0 ? b | 1
                                        : b; });
    }

    /// Becomes the valuations that were in the zone every short enough time ago.
    [[nodiscard]] bool shift_later()
    {
        return loosen([](clock_number x, clock_number y, zone_bound b)
                      { return y == 0   ? b | 1
                               : x == 0 ? b & ~zone_bound{1}
                                        : b; });
    }

    /// Adds all that a delay leads to.
    void add_future()
    {
        for (clock_number x = 1; x < m_size; ++x)
            entry(x, 0) = unbounded;
    }

    /// Adds all that a delay leads from.
    void add_past()
    {
        for (clock_number x = 1; x < m_size; ++x)
        {
            entry(0, x) = at_most(0);
            for (clock_number y = 1; y < m_size; ++y)
                entry(0, x) = (std::min)(at(0, x), at(y, x));
        }
    }

    void assign(span<const clock_assignment> resets)
    {
        for (const auto [clock, value] : resets)
            set_range(static_cast<clock_number>(clock), at_most(-value), at_most(value));
    }

    /// Lets `x` have any value.
    void forget(clock_number x) { set_range(x, at_most(0), unbounded); }

    /// Becomes the least zone that includes both.
    void join(const zone& other)
    {
        std::transform(m_bounds.begin(), m_bounds.end(), other.m_bounds.begin(), m_bounds.begin(),
                       [](zone_bound a, zone_bound b) { return (std::max)(a, b); });
    }

    /// Replaces each finite bound b on x - y by `change(x, y, b)`, which must not read the zone.
    template <class Change>
    bool loosen(Change change)
    {
        for (clock_number x = 0; x < m_size; ++x)
            for (clock_number y = 0; y < m_size; ++y)
                if (x != y && at(x, y) != unbounded)
                    entry(x, y) = change(x, y, at(x, y));
        return tighten();
    }

    /// Whether the bound on x - y follows from those through a third clock. Clocks whose difference
    /// is fixed would excuse each other, so of those only the first counts as a third.
    bool is_implied(clock_number x, clock_number y) const
    {
        for (clock_number via = 0; via < m_size; ++via)
            if (via != x && via != y && sum_of(at(x, via), at(via, y)) == at(x, y) &&
                (via < x || !is_fixed(via, x)) && (via < y || !is_fixed(via, y)))
                return true;
        return false;
    }

    bool is_fixed(clock_number x, clock_number y) const
    {
        return sum_of(at(x, y), at(y, x)) == at_most(0);
    }

    /// Whether `holds(x, y)` for some two clocks.
    template <class Holds>
    bool any_entry(Holds holds) const
    {
        for (clock_number x = 0; x < m_size; ++x)
            for (clock_number y = 0; y < m_size; ++y)
                if (x != y && holds(x, y))
                    return true;
        return false;
    }

private:
    zone_bound& entry(clock_number x, clock_number y)
    {
        return m_bounds[std::size_t{x} * m_size + y];
    }

    /// Tightens the bounds of `from` by the paths through `via`, which is within `first_leg`.
    void relax_row(clock_number from, clock_number via, zone_bound first_leg)
    {
        zone_bound* const row = &entry(from, 0);
        const zone_bound* const onward = &entry(via, 0);
        for (std::size_t to = 0, size = m_size; to < size; ++to)
            row[to] = (std::min)(row[to], sum_of(first_leg, onward[to]));
    }

    /// Floyd and Warshall's shortest paths.
    bool tighten()
    {
        for (clock_number via = 0; via < m_size; ++via)
            for (clock_number from = 0; from < m_size; ++from)
                if (from != via && at(from, via) != unbounded)
                {
                    relax_row(from, via, at(from, via));
                    if (at(from, from) < at_most(0))
                        return false;
                }
        return true;
    }

    void set_range(clock_number x, zone_bound on_negative, zone_bound upper)
    {
        BOOST_ASSERT(x != 0 && x < m_size);
        for (clock_number y = 0; y < m_size; ++y)
            if (y != x)
            {
                entry(x, y) = sum_of(upper, at(0, y));
                entry(y, x) = sum_of(at(y, 0), on_negative);
            }
    }

    clock_number m_size = 0;
    std::vector<zone_bound> m_bounds;
};

} // namespace boost::graph::games::detail

#endif
