// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_TIMED_RULES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_TIMED_RULES_HPP

#include <boost/graph/games/detail/core/timed_system.hpp>
#include <boost/graph/games/detail/core/zone.hpp>
#include <boost/graph/games/player.hpp>

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

inline clock_number tick_clock_of(const timed_system& system)
{
    return static_cast<clock_number>(system.num_clocks() + 1);
}

/// In `where`, take the out-edge with this `rank` at once, or with `no_edge` wait.
struct timed_rule
{
    zone where;
    edge_number rank;
};

/// The rules for one location and one state of the memory. Only rules that wait overlap.
struct rule_list
{
    std::vector<timed_rule> rules;

    /// The ranks of the out-edges that tick only if the tick clock has reached its length, rising.
    std::vector<edge_number> quiet_edges;

    bool is_quiet(edge_number rank) const
    {
        return std::binary_search(quiet_edges.begin(), quiet_edges.end(), rank);
    }
};

/// A strategy for a `timed_system`. Its zones have one more clock, the *tick clock*. An edge that
/// *ticks* resets that clock, and the memory of the highest priority since the last tick.
struct rule_table
{
    /// A location, and the highest priority since the last tick with its own.
    using place = std::pair<location_number, std::uint64_t>;

    /// Null if it has no rules.
    const rule_list* find(const place& at) const
    {
        const auto found = lists.find(at);
        return found == lists.end() ? nullptr : &found->second;
    }

    /// Calls `visit(before, ticks)` with the parts of `where` in which `e` can be taken and ticks,
    /// or does not, under a rule of `list` with this `rank`. Odd decides a tie.
    template <class Visit>
    void for_each_step(const timed_system& system, location_number source, const rule_list& list,
                       edge_number e, edge_number rank, const zone& where, Visit visit) const
    {
        if (system.owner(e) == owner ? system.rank(source, e) != rank
                                     : owner == player::odd && rank != no_edge)
            return;
        zone before = where;
        if (!system.enable(before, e))
            return;
        if (!list.is_quiet(system.rank(source, e)))
            return visit(before, true);
        if (zone early = before; early.constrain(tick_clock_of(system), 0, less_than(tick_length)))
            visit(early, false);
        if (before.constrain(0, tick_clock_of(system), at_most(-tick_length)))
            visit(before, true);
    }

    player owner = player::even;
    std::int64_t tick_length = 1;
    std::map<place, rule_list> lists;
};

} // namespace boost::graph::games::detail

#endif
