// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_UNOPPOSED_RULES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_UNOPPOSED_RULES_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/core/timed_rules.hpp>
#include <boost/graph/games/detail/timed/clock_limits.hpp>
#include <boost/graph/games/detail/timed/zone_store.hpp>

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

// The strategies for the answers of a `goal_search`.

namespace boost::graph::games::detail::timed
{

/// All valuations that meet the invariant of `l`, which some must.
inline zone within_invariant(const timed_system& system, location_number l)
{
    zone all(tick_clock_of(system));
    for (clock_number x = 1; x < all.size(); ++x)
        all.forget(x);
    [[maybe_unused]] const bool is_left = all.constrain(system.invariant(l));
    BOOST_ASSERT(is_left);
    return all;
}

/// Even takes each edge of `path` as soon as the rest can follow. At a location that comes several
/// times, it goes on as from the last visit that it can.
inline rule_table rules_along(const timed_system& system, const std::vector<edge_number>& path,
                              work_meter& meter)
{
    rule_table table;
    if (path.empty())
        return table;
    std::unordered_map<location_number, federation> ruled;
    zone ahead = within_invariant(system, system.target(path.back()));
    for (std::size_t i = path.size(); i-- > 0;)
    {
        const edge_number e = path[i];
        const location_number l = i == 0 ? 0 : system.target(path[i - 1]);
        const auto add_rules = [&](const zone& where, edge_number rank)
        {
            for (zone& piece : without(where, ruled[l], meter))
                table.lists[{l, system.priority(l)}].rules.push_back({std::move(piece), rank});
            unite(ruled[l], where, meter);
        };
        zone where = within_invariant(system, l);
        [[maybe_unused]] bool is_left =
            system.enable(where, e) && where.intersect(ahead, system.resets(e));
        add_rules(where, system.rank(l, e));
        system.add_past(where, l);
        is_left = is_left && where.constrain(system.invariant(l));
        BOOST_ASSERT(is_left);
        add_rules(where, no_edge);
        ahead = std::move(where);
    }
    return table;
}

/// Odd waits. Its zones hold all that a play can reach, and no edge leads out of them. Those of the
/// search do not show that, as they only simulate their successors.
inline rule_table rules_for_waiting(const timed_system& system, const clock_limits& limits,
                                    work_meter& meter)
{
    zone_store zones(meter);
    const auto arrive = [&](location_number l, zone& where)
    {
        BOOST_ASSERT(system.is_expanded(l) && !system.is_final(l));
        meter.step(where.work() * where.size());
        limits.extrapolate(l, where);
        [[maybe_unused]] const bool is_left = where.constrain(system.invariant(l));
        BOOST_ASSERT(is_left);
        system.let_time_pass(where, l);
        where.forget(tick_clock_of(system));
        zones.insert({l}, where,
                     [](const zone& wide, const zone& narrow) { return wide.includes(narrow); });
    };
    zone next(tick_clock_of(system));
    system.let_time_pass(next, 0);
    arrive(0, next);
    while (const auto n = zones.take_next())
    {
        const zone source = zones[*n].where;
        for (const edge_number e : system.edges(zones[*n].location))
            if (next = source; system.follow(next, e))
                arrive(system.target(e), next);
    }

    rule_table table;
    table.owner = player::odd;
    for (location_number l = 0; l < system.num_locations(); ++l)
        for (auto n = zones.first_at(l); n != zone_store::no_node; n = zones[n].next)
            table.lists[{l, system.priority(l)}].rules.push_back({zones.release(n), no_edge});
    return table;
}

} // namespace boost::graph::games::detail::timed

#endif
