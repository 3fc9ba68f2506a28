// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_END_OF_WAITING_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_END_OF_WAITING_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/timed/timed_arena.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace boost::graph::games::detail::timed
{

/// Who wins if both players wait for as long as they can.
///
/// If that is for ever, the location's priority decides. Else the invariant of some process ends.
/// Even may leave the move to Odd if, in such a process, only Odd has an enabled edge. That counts
/// as a win for Even, since Odd has passed over these edges. Otherwise time stops, and Even loses.
class end_of_waiting
{
public:
    end_of_waiting(const timed_arena& arena, position q, work_meter& meter)
        : m_arena(arena), m_system(arena.system), m_position(q), m_location(arena.location(q)),
          m_meter(meter)
    {
    }

    /// Calls `visit(where, winner)` for the valuations that stay in `cell` up to the end.
    template <class Visit>
    void for_each(const zone& cell, Visit visit) const
    {
        if (!m_system.is_urgent(m_location) &&
            !cell.any_entry([&](clock_number x, clock_number y)
                            { return y == 0 && cell.at(x, y) != unbounded; }))
            return visit(cell, m_system.priority(m_location) % 2 == 0 ? player::even : player::odd);
        for (const bool is_open : {false, true})
        {
            std::array<federation, 2> last = last_moments(cell, is_open);
            for (const player winner : {player::even, player::odd})
                for (zone& where : last[static_cast<std::size_t>(winner)])
                {
                    m_system.add_past(where, m_location);
                    if (where.intersect(cell))
                        visit(std::as_const(where), winner);
                }
        }
    }

private:
    /// The valuations at which the invariant ends, for each winner. With `is_open` they are those
    /// of its strict bounds, which time approaches and never reaches.
    std::array<federation, 2> last_moments(const zone& cell, bool is_open) const
    {
        federation all;
        federation left_to_odd;
        for (const clock_bound b : m_system.invariant(m_location))
            if (is_strict(b.limit) == is_open)
                if (std::optional<zone> last = moments_of(b, cell))
                {
                    add_left_to_odd(*last, b.process, is_open, left_to_odd);
                    all.push_back(std::move(*last));
                }
        for (const zone& left : left_to_odd)
            subtract(all, left, m_meter);
        return {std::move(left_to_odd), std::move(all)};
    }

    std::optional<zone> moments_of(clock_bound b, const zone& cell) const
    {
        if (is_urgency(b))
            return cell;
        if (b.plus == 0 || cell.at(b.plus, 0) != b.limit ||
            (is_strict(b.limit) && m_system.is_urgent(m_location)))
            return std::nullopt;
        m_meter.step(cell.work());
        zone last = cell;
        if ((is_strict(b.limit) && !last.shift_later()) ||
            !last.constrain(0, b.plus, at_most(-constant_of(b.limit))))
            return std::nullopt;
        return last;
    }

    void add_left_to_odd(const zone& last, std::uint32_t process, bool is_open,
                         federation& result) const
    {
        const auto enabled_for = [&](player p)
        {
            federation enabled;
            for (const timed_arena::move& m : m_arena.moves(m_position))
                if (m.owner == p && m_system.involves(m.edge, process))
                    if (zone where = is_open ? m_arena.domain(m_position) : last;
                        m_system.enable(where, m.edge) &&
                        (!is_open || (where.shift_later() && where.intersect(last))))
                        unite(enabled, std::move(where), m_meter);
            return enabled;
        };
        federation left = enabled_for(player::odd);
        if (!left.empty())
            for (const zone& where : enabled_for(player::even))
                subtract(left, where, m_meter);
        std::move(left.begin(), left.end(), std::back_inserter(result));
    }

    const timed_arena& m_arena;
    const timed_system& m_system;
    position m_position;
    location_number m_location;
    work_meter& m_meter;
};

} // namespace boost::graph::games::detail::timed

#endif
