// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_CLOCK_LIMITS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_CLOCK_LIMITS_HPP

#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/detail/core/timed_system.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// For each location and clock, the largest constant of a lower and of an upper bound that can be
/// tested before the next reset: L and U of Behrmann, Bouyer, Larsen and Pelánek (2006). Beyond
/// these, a valuation can do all that another can: it *simulates* the other. The limits grow as the
/// search finds edges that can be taken.
class clock_limits
{
public:
    explicit clock_limits(const timed_system& system)
        : m_system(system), m_size(system.num_clocks() + 2)
    {
    }

    /// Counts the bounds that `l` and its out-edges test, whether or not they can be met.
    void add_location(location_number l)
    {
        m_limits.resize(2 * m_size * m_system.num_locations(), none);
        m_first_entry.resize(m_system.num_locations(), no_edge);
        m_num_raises.resize(m_system.num_locations());
        m_entries.resize(m_system.num_edges());
        const auto count = [&](clock_bound b)
        {
            if (b.plus != b.minus)
                raise(b.minus == 0 ? upper(l)[b.plus] : lower(l)[b.minus],
                      b.minus == 0 ? constant_of(b.limit) : -constant_of(b.limit));
            return true;
        };
        lower(l)[0] = upper(l)[0] = 0;
        std::for_each(m_system.invariant(l).begin(), m_system.invariant(l).end(), count);
        for (const edge_number e : m_system.edges(l))
            m_system.all_conditions(e, count);
    }

    /// Notes that `e`, which leaves `source`, can be taken.
    void add_entry(location_number source, edge_number e)
    {
        if (m_entries[e].source == no_edge)
            m_entries[e] = {source, std::exchange(m_first_entry[m_system.target(e)], e)};
    }

    bool is_entry(edge_number e) const { return m_entries[e].source != no_edge; }

    /// Calls `visit(source, e)` for each edge into `l` that can be taken.
    template <class Visit>
    void for_each_entry(location_number l, Visit visit) const
    {
        for (edge_number e = m_first_entry[l]; e != no_edge; e = m_entries[e].next)
            visit(m_entries[e].source, e);
    }

    /// Passes the limits back along `e` and on from there, and calls `on_raised(l)` for each
    /// change.
    template <class OnRaised>
    void spread(location_number source, edge_number e, work_meter& meter, OnRaised on_raised)
    {
        const auto pass_back = [&](location_number from, edge_number along)
        {
            meter.step(m_size);
            if (inherit(from, along))
            {
                on_raised(from);
                m_raised.push_back(from);
            }
        };
        for (pass_back(source, e); !m_raised.empty(); m_raised.pop_front())
            for_each_entry(m_raised.front(), pass_back);
    }

    /// Whether each valuation of `narrow` is simulated by one of `wide` (Herbreteau, Srivathsan and
    /// Walukiewicz 2012).
    bool covers(location_number l, const zone& wide, const zone& narrow) const
    {
        const std::int32_t* const lowers = lower(l);
        const std::int32_t* const uppers = upper(l);
        for (clock_number x = 0; x < narrow.size(); ++x)
            if (const zone_bound least = narrow.at(0, x);
                uppers[x] != none && least >= at_most(-uppers[x]))
                for (clock_number y = 0; y < narrow.size(); ++y)
                    if (wide.at(y, x) < narrow.at(y, x) && lowers[y] != none &&
                        sum_of(wide.at(y, x), less_than(-lowers[y])) < least)
                        return false;
        return true;
    }

    /// Adds valuations that those of `where` simulate, so that only finitely many zones arise: the
    /// operator Extra+LU of Behrmann and others.
    void extrapolate(location_number l, zone& where) const
    {
        const zone given = where;
        const auto is_past = [&given](clock_number x, std::int32_t limit)
        { return x != 0 && -constant_of(given.at(0, x)) > limit; };
        where.loosen(
            [&, lowers = lower(l), uppers = upper(l)](clock_number x, clock_number y, zone_bound b)
            {
                if (x == 0)
                    return is_past(y, uppers[y]) ? (std::min)(less_than(-uppers[y]), at_most(0))
                                                 : b;
                return constant_of(b) > lowers[x] || is_past(x, lowers[x]) || is_past(y, uppers[y])
                           ? unbounded
                           : b;
            });
    }

private:
    static constexpr std::int32_t none = -1;

    /// Limits that grow along a chain would be passed back over all of it for each link. So they
    /// are rounded up, which is always sound, after this many raises and one more for each limit.
    static constexpr std::size_t exact_raises = 32;

    /// To one less than a power of two.
    static std::int32_t rounded_up(std::int32_t limit)
    {
        while ((limit & (limit + std::int64_t{1})) != 0)
            limit |= limit / 2;
        return limit;
    }

    struct entry
    {
        location_number source = no_edge;
        edge_number next = no_edge;
    };

    static void raise(std::int32_t& limit, std::int64_t constant)
    {
        limit = static_cast<std::int32_t>((std::max)(std::int64_t{limit}, constant));
    }

    std::int32_t* lower(location_number l) { return &m_limits[2 * m_size * l]; }
    std::int32_t* upper(location_number l) { return lower(l) + m_size; }
    const std::int32_t* lower(location_number l) const { return &m_limits[2 * m_size * l]; }
    const std::int32_t* upper(location_number l) const { return lower(l) + m_size; }

    bool inherit(location_number source, edge_number e)
    {
        const auto resets = m_system.resets(e);
        const std::int32_t* const given = lower(m_system.target(e));
        std::int32_t* const own = lower(source);
        bool is_raised = false;
        for (std::size_t i = 0; i < 2 * m_size; ++i)
            if (given[i] > own[i] &&
                std::none_of(resets.begin(), resets.end(),
                             [&](clock_assignment reset)
                             { return static_cast<std::size_t>(reset.clock) == i % m_size; }))
            {
                own[i] = m_num_raises[source] < exact_raises + 2 * m_size ? given[i]
                                                                          : rounded_up(given[i]);
                is_raised = true;
            }
        m_num_raises[source] += is_raised ? 1 : 0;
        return is_raised;
    }

    const timed_system& m_system;
    std::size_t m_size; ///< With clock 0 and the tick clock.
    std::vector<std::int32_t> m_limits;
    std::vector<edge_number> m_first_entry;
    std::vector<std::uint32_t> m_num_raises;
    std::vector<entry> m_entries;
    std::deque<location_number> m_raised;
};

} // namespace boost::graph::games::detail::timed

#endif
