// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_FEDERATION_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_FEDERATION_HPP

#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/detail/core/zone.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// A union of zones.
using federation = std::vector<zone>;

inline bool any_includes(const federation& set, const zone& part)
{
    return std::any_of(set.begin(), set.end(),
                       [&](const zone& held) { return held.includes(part); });
}

/// The least zone that includes `set`, which is not empty.
inline zone joined(const federation& set)
{
    zone all = set.front();
    for (const zone& each : set)
        all.join(each);
    return all;
}

/// Cuts `whole` down to its part inside `cut`, which it must meet, and appends the rest to
/// `outside` in disjoint zones.
inline void cut_down(zone& whole, const zone& cut, federation& outside)
{
    // A bound that follows from others would only cut one piece in two.
    whole.any_entry(
        [&](clock_number x, clock_number y)
        {
            if (cut.at(x, y) < whole.at(x, y) && !cut.is_implied(x, y))
            {
                outside.push_back(whole);
                [[maybe_unused]] const bool has_two_sides =
                    outside.back().constrain(y, x, opposite(cut.at(x, y))) &&
                    whole.constrain(x, y, cut.at(x, y));
                BOOST_ASSERT(has_two_sides);
            }
            return false;
        });
    BOOST_ASSERT(cut.includes(whole));
}

/// Whether the union of two zones is convex. It is not if and only if their join has a valuation
/// that breaks a bound of each (Bagnara, Hill and Zaffanella 2010).
inline bool has_convex_union(const zone& a, const zone& b)
{
    const auto joined = [&](clock_number x, clock_number y)
    { return (std::max)(a.at(x, y), b.at(x, y)); };
    const auto can_break_with = [&](clock_number x, clock_number y)
    {
        return b.any_entry(
            [&](clock_number u, clock_number v)
            {
                return b.at(u, v) < a.at(u, v) &&
                       sum_of(sum_of(opposite(a.at(x, y)), joined(x, v)),
                              sum_of(opposite(b.at(u, v)), joined(u, y))) >= at_most(0);
            });
    };
    return !a.is_far_from(b) &&
           !a.any_entry([&](clock_number x, clock_number y)
                        { return a.at(x, y) < b.at(x, y) && can_break_with(x, y); });
}

/// Adds `added` to `set`, as one zone with those of `set` that it can be joined to.
inline void unite(federation& set, zone added, work_meter& meter)
{
    meter.step(set.size() * added.work());
    if (any_includes(set, added))
        return;
    for (bool has_grown = true; std::exchange(has_grown, false);)
        for (std::size_t i = set.size(); i-- > 0;)
            if (const bool is_within = added.includes(set[i]);
                is_within || has_convex_union(added, set[i]))
            {
                added.join(set[i]);
                has_grown = has_grown || !is_within;
                std::swap(set[i], set.back());
                set.pop_back();
            }
    set.push_back(std::move(added));
}

/// Joins zones of `set` where that adds no valuation.
inline void simplify(federation& set, work_meter& meter)
{
    if (set.size() > 1)
        for (zone& each : std::exchange(set, {}))
            unite(set, std::move(each), meter);
}

/// Takes `cut` out of `set`, and returns whether they met. Zones that are disjoint stay so.
/// `on_removed` gets each zone that goes.
template <class OnRemoved>
bool subtract(federation& set, const zone& cut, work_meter& meter, OnRemoved on_removed)
{
    meter.step(set.size() * cut.work());
    bool has_met = false;
    for (std::size_t i = set.size(); i-- > 0;)
        if (cut.includes(set[i]) || cut.meets(set[i]))
        {
            std::swap(set[i], set.back());
            zone removed = std::move(set.back());
            set.pop_back();
            cut_down(removed, cut, set);
            on_removed(std::move(removed));
            has_met = true;
        }
    return has_met;
}

inline bool subtract(federation& set, const zone& cut, work_meter& meter)
{
    return subtract(set, cut, meter, [](const zone& /*removed*/) {});
}

/// `whole` without `cuts`, in disjoint zones.
inline federation without(zone whole, const federation& cuts, work_meter& meter)
{
    federation rest;
    meter.step(cuts.size() * whole.work());
    if (any_includes(cuts, whole))
        return rest;
    rest.push_back(std::move(whole));
    for (const zone& cut : cuts)
        subtract(rest, cut, meter);
    return rest;
}

} // namespace boost::graph::games::detail

#endif
