// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_TIMED_SYSTEM_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_TIMED_SYSTEM_HPP

#include <boost/assert.hpp>
#include <boost/graph/games/detail/core/list_table.hpp>
#include <boost/graph/games/detail/core/zone.hpp>
#include <boost/graph/games/exception.hpp>
#include <boost/graph/games/player.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace boost::graph::games::detail
{

using location_number = std::uint32_t;
using edge_number = std::uint32_t;

inline constexpr edge_number no_edge = ~edge_number{0};

/// In an invariant, this bound without clocks lets no time pass.
inline constexpr bool is_urgency(const clock_bound& b)
{
    return b.plus == 0 && b.minus == 0 && b.limit != unbounded;
}

/// A timed game whose locations are read when they are needed. The start is location 0.
class timed_system
{
public:
    /// With a `seeker`, that player wins by reaching a final location, and else priorities decide.
    timed_system(std::size_t num_clocks, std::optional<player> seeker)
        : m_num_clocks(num_clocks), m_seeker(seeker)
    {
    }

    /// Calls `add_edge` for each out-edge of a location, after `add_location` for a new target.
    std::function<void(location_number)> read_edges;

    void add_location(span<const clock_bound> invariant, std::uint64_t priority, bool is_final)
    {
        m_locations.push_back({priority, m_constraints.insert(invariant).first, no_edge, no_edge,
                               is_final,
                               std::any_of(invariant.begin(), invariant.end(), is_urgency)});
    }

    void add_edge(location_number target, player owner, span<const clock_bound> guard,
                  span<const clock_assignment> resets)
    {
        BOOST_ASSERT(target < num_locations());
        if (m_edges.size() + 1 == no_edge)
            throw_too_large("too many edges: the limit is 2^32");
        m_edges.push_back(
            {target, m_constraints.insert(guard).first, m_resets.insert(resets).first, owner});
    }

    /// Reads the out-edges of `l` if that is still to do, which invalidates every span.
    void expand(location_number l)
    {
        if (is_expanded(l))
            return;
        const edge_number first = num_edges();
        if (!is_final(l))
        {
            ++m_num_expanded;
            read_edges(l);
        }
        m_locations[l].first_edge = first;
        m_locations[l].end_edge = num_edges();
    }

    std::size_t num_clocks() const { return m_num_clocks; }
    std::optional<player> seeker() const { return m_seeker; }
    location_number num_locations() const
    {
        return static_cast<location_number>(m_locations.size());
    }
    location_number num_expanded() const { return m_num_expanded; }
    edge_number num_edges() const { return static_cast<edge_number>(m_edges.size()); }

    bool is_expanded(location_number l) const { return m_locations[l].first_edge != no_edge; }
    bool is_final(location_number l) const { return m_locations[l].is_final; }
    bool is_urgent(location_number l) const { return m_locations[l].is_urgent; }
    std::uint64_t priority(location_number l) const { return m_locations[l].priority; }
    span<const clock_bound> invariant(location_number l) const
    {
        return m_constraints.lists()[m_locations[l].invariant];
    }

    /// None before `expand`.
    integer_range<edge_number> edges(location_number l) const
    {
        return {m_locations[l].first_edge, m_locations[l].end_edge};
    }

    /// The place of `e` among the out-edges of `source`.
    edge_number rank(location_number source, edge_number e) const
    {
        return e - m_locations[source].first_edge;
    }

    location_number target(edge_number e) const { return m_edges[e].target; }
    player owner(edge_number e) const { return m_edges[e].owner; }
    span<const clock_bound> guard(edge_number e) const
    {
        return m_constraints.lists()[m_edges[e].guard];
    }
    span<const clock_assignment> resets(edge_number e) const
    {
        return m_resets.lists()[m_edges[e].resets];
    }

    /// A guard names the processes that take part. One that names none belongs to process 0.
    bool involves(edge_number e, std::uint32_t process) const
    {
        const auto parts = guard(e);
        return parts.empty()
                   ? process == 0
                   : std::any_of(parts.begin(), parts.end(),
                                 [process](clock_bound b) { return b.process == process; });
    }

    /// Whether `holds(bound)` for all that `e` needs to be enabled: its guard, and the invariant of
    /// its target after the resets.
    template <class Holds>
    bool all_conditions(edge_number e, Holds holds) const
    {
        const auto before = guard(e);
        const auto after = invariant(target(e));
        return std::all_of(before.begin(), before.end(), holds) &&
               std::all_of(after.begin(), after.end(),
                           [&, set = resets(e)](clock_bound b)
                           { return holds(before_resets(b, set)); });
    }

    /// Keeps the valuations at which `e` is enabled.
    [[nodiscard]] bool enable(zone& where, edge_number e) const
    {
        return all_conditions(e, [&where](clock_bound b) { return where.constrain(b); });
    }

    /// Adds the delays that `l` allows to valuations that meet its invariant.
    void let_time_pass(zone& where, location_number l) const
    {
        if (is_urgent(l))
            return;
        where.add_future();
        [[maybe_unused]] const bool is_left = where.constrain(invariant(l));
        BOOST_ASSERT(is_left);
    }

    /// Adds the valuations from which a delay in `l` leads there, within the invariant or not.
    void add_past(zone& where, location_number l) const
    {
        if (!is_urgent(l))
            where.add_past();
    }

    /// Becomes what `e` and then a delay lead to.
    [[nodiscard]] bool follow(zone& where, edge_number e) const
    {
        if (!where.constrain(guard(e)))
            return false;
        where.assign(resets(e));
        if (!where.constrain(invariant(target(e))))
            return false;
        let_time_pass(where, target(e));
        return true;
    }

private:
    struct location
    {
        std::uint64_t priority;
        std::uint32_t invariant;
        edge_number first_edge;
        edge_number end_edge;
        bool is_final;
        bool is_urgent;
    };

    struct edge
    {
        location_number target;
        std::uint32_t guard;
        std::uint32_t resets;
        player owner;
    };

    std::size_t m_num_clocks;
    std::optional<player> m_seeker;
    location_number m_num_expanded = 0;
    std::vector<location> m_locations;
    std::vector<edge> m_edges;
    list_interner<clock_bound> m_constraints;
    list_interner<clock_assignment> m_resets;
};

} // namespace boost::graph::games::detail

#endif
