// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_HULL_SEARCH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_HULL_SEARCH_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/core/timed_rules.hpp>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Finds for each location a few zones, its *hulls*, with all valuations that a play can have
/// there. Zones that touch are joined. No delay and no edge leads out of the hulls. They may hold
/// more than is reachable, which costs only time, as the game on them is solved exactly.
class hull_search
{
public:
    static constexpr std::uint32_t unreached = ~std::uint32_t{0};

    hull_search(timed_system& system, work_meter& meter) : m_system(system), m_meter(meter)
    {
        m_next = zone(tick_clock_of(system));
        system.let_time_pass(m_next, 0);
        arrive(0);
    }

    /// Goes on until the hulls of the first `size` locations that it reaches are closed.
    void explore(std::size_t size)
    {
        for (std::size_t i = m_limit; i < (std::min)(size, m_reached.size()); ++i)
            m_queue.push_back(static_cast<std::uint32_t>(i));
        for (m_limit = size; !m_queue.empty(); m_queue.pop_front())
        {
            reached& from = m_reached[m_queue.front()];
            from.is_waiting = false;
            m_system.expand(from.location);
            for (const zone& source : federation(from.hulls))
                for (const edge_number e : m_system.edges(from.location))
                {
                    m_meter.visit_edges(1);
                    m_meter.step(source.work());
                    if (m_next = source;
                        m_system.follow(m_next, e) && !m_system.is_final(m_system.target(e)))
                        arrive(m_system.target(e));
                }
        }
    }

    bool is_complete() const { return m_reached.size() <= m_limit; }

    /// The locations that are explored, and not final, have the *indices* from 0 to this.
    std::uint32_t size() const
    {
        return static_cast<std::uint32_t>((std::min)(m_limit, m_reached.size()));
    }
    location_number location(std::uint32_t index) const { return m_reached[index].location; }
    const federation& at(std::uint32_t index) const { return m_reached[index].hulls; }
    std::uint32_t index_of(location_number l) const
    {
        return l < m_index.size() ? m_index[l] : unreached;
    }

private:
    /// A hull that grows more often than this is taken to grow with every turn of a cycle.
    static constexpr std::size_t exact_growths = 8;

    /// Joining zones that lie apart can lead to many locations that no play reaches. But where
    /// there are more than this, they are likely to be the turns of a cycle.
    static constexpr std::size_t most_hulls = 4;

    struct reached
    {
        federation hulls;
        location_number location;
        std::uint32_t growths = 0;
        bool is_waiting = true;
    };

    void arrive(location_number l)
    {
        m_next.forget(tick_clock_of(m_system));
        m_index.resize(m_system.num_locations(), unreached);
        if (m_index[l] == unreached)
        {
            m_index[l] = static_cast<std::uint32_t>(m_reached.size());
            m_reached.push_back({{m_next}, l});
        }
        else if (reached& known = m_reached[m_index[l]];
                 any_includes(known.hulls, m_next) || !grow(known))
            return;
        if (m_index[l] < m_limit)
            m_queue.push_back(m_index[l]);
    }

    /// Returns whether the location has to be queued.
    bool grow(reached& known)
    {
        federation& hulls = known.hulls;
        if (known.growths >= exact_growths || hulls.size() == most_hulls)
        {
            const zone before = joined(std::exchange(hulls, {}));
            m_next.join(before);
            if (known.growths >= exact_growths)
                widen(known, before);
        }
        for (;;)
        {
            m_system.let_time_pass(m_next, known.location);
            const auto touching =
                std::find_if(hulls.begin(), hulls.end(),
                             [this](const zone& hull) { return !hull.is_far_from(m_next); });
            if (touching == hulls.end())
                break;
            m_next.join(*touching);
            hulls.erase(touching);
        }
        hulls.push_back(m_next);
        known.growths += known.is_waiting ? 0 : 1;
        return !std::exchange(known.is_waiting, true);
    }

    /// Keeps only the sign of each bound that has grown. Other bounds may bring such a one back, so
    /// in the end that is done to all.
    void widen(const reached& known, const zone& before)
    {
        m_meter.step(m_next.work() * m_next.size());
        const bool takes_all =
            known.growths >= exact_growths + std::size_t{m_next.size()} * m_next.size();
        m_next.loosen(
            [&](clock_number x, clock_number y, zone_bound b)
            {
                return b == before.at(x, y) && !takes_all ? b
                       : b > at_most(0)                   ? unbounded
                                                          : (std::max)(b, less_than(0));
            });
        [[maybe_unused]] const bool is_left = m_next.constrain(m_system.invariant(known.location));
        BOOST_ASSERT(is_left);
    }

    timed_system& m_system;
    work_meter& m_meter;
    std::deque<reached> m_reached;
    std::vector<std::uint32_t> m_index;
    std::deque<std::uint32_t> m_queue;
    std::size_t m_limit = 0;
    zone m_next;
};

} // namespace boost::graph::games::detail::timed

#endif
