// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_DEADLINES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_VERIFICATION_DEADLINES_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/core/timed_system.hpp>

#include <cstdint>
#include <optional>
#include <utility>

// A *deadline* is a valuation at which an invariant ends. Time reaches that of a bound "<=", and
// only approaches that of a bound "<".

namespace boost::graph::games::detail::timed_verification
{

/// The valuations at which time passes the upper bound of `where` on `x`.
inline std::optional<zone> upper_border(zone where, clock_number x)
{
    const zone_bound limit = where.at(x, 0);
    if (limit == unbounded || (is_strict(limit) && !where.shift_later()) ||
        !where.constrain(0, x, at_most(-constant_of(limit))))
        return std::nullopt;
    return where;
}

/// The deadlines of one kind that a play comes to by waiting inside a zone.
class deadlines
{
public:
    deadlines(const timed_system& system, location_number l, const zone& where, bool are_approached,
              work_meter& meter)
        : m_system(system), m_location(l), m_where(where), m_are_approached(are_approached),
          m_meter(meter)
    {
        if (are_approached && system.is_urgent(l))
            return;
        for (const clock_bound b : system.invariant(l))
            if (is_urgency(b))
                add(where, b.process);
            else if (b.plus != 0 && is_strict(b.limit) == are_approached &&
                     where.at(b.plus, 0) == b.limit)
                if (const std::optional<zone> border = upper_border(where, b.plus))
                    add(*border, b.process);
    }

    /// Whether at one of them Odd must move: in a process whose invariant ends, only Odd can.
    bool may_force_odd() const { return !m_forcing_odd.empty(); }

    bool all_force_odd() const
    {
        return std::all_of(m_all.begin(), m_all.end(),
                           [this](const zone& end)
                           { return without(end, m_forcing_odd, m_meter).empty(); });
    }

private:
    void add(const zone& end, std::uint32_t process)
    {
        m_all.push_back(end);
        federation of_even;
        federation of_odd;
        for (const edge_number e : m_system.edges(m_location))
            if (m_system.involves(e, process))
                if (zone enabled = m_where; m_system.enable(enabled, e) &&
                                            (!m_are_approached || enabled.shift_later()) &&
                                            enabled.intersect(end))
                    (m_system.owner(e) == player::even ? of_even : of_odd)
                        .push_back(std::move(enabled));
        for (const zone& enabled : of_odd)
            for (zone& alone : without(enabled, of_even, m_meter))
                m_forcing_odd.push_back(std::move(alone));
    }

    const timed_system& m_system;
    location_number m_location;
    const zone& m_where;
    bool m_are_approached;
    work_meter& m_meter;
    federation m_all;
    federation m_forcing_odd;
};

} // namespace boost::graph::games::detail::timed_verification

#endif
