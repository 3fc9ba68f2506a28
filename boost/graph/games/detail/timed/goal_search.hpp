// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_GOAL_SEARCH_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_GOAL_SEARCH_HPP

#include <boost/graph/games/detail/timed/clock_limits.hpp>
#include <boost/graph/games/detail/timed/zone_store.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Searches the zone graph for a final location, which decides a game of reaching as long as Odd
/// has no edge. A zone is dropped if another simulates it.
///
/// The limits of the clocks are not known in advance, and a zone that was dropped may be needed
/// once they grow. Such a location is *doubted*, and all that leads to it is tried again.
class goal_search
{
public:
    enum class result
    {
        found,
        not_found,
        opposed ///< Odd has an edge.
    };

    goal_search(timed_system& system, work_meter& meter)
        : m_system(system), m_meter(meter), m_limits(system), m_zones(meter)
    {
    }

    result run()
    {
        open(0);
        arrive_at_start();
        std::size_t next_review = first_review;
        while (!m_result)
            if (const auto n = m_zones.take_next())
            {
                expand(*n);
                // Waiting for the end of the search would hide a goal that is near.
                if (m_zones.size() >= next_review)
                {
                    next_review = review_interval * m_zones.size();
                    review_doubts();
                }
            }
            else if (m_doubted.empty())
                m_result = result::not_found;
            else
                review_doubts();
        return *m_result;
    }

    /// The edges to the final location that was found.
    const std::vector<edge_number>& path() const { return m_path; }

    clock_limits release_limits() { return std::move(m_limits); }
    std::size_t num_zones() const { return m_zones.size(); }

private:
    /// A review repeats part of the search, so it comes each time the zones have multiplied so.
    static constexpr std::size_t review_interval = 4;
    static constexpr std::size_t first_review = 64;

    enum class status : unsigned char
    {
        unread,
        sure,     ///< Has dropped no zone under its present limits.
        covering, ///< May have.
        doubted
    };

    /// Reads the edges of `l`, and with them its first limits.
    void open(location_number l)
    {
        if (l < m_status.size() && m_status[l] != status::unread)
            return;
        m_system.expand(l);
        m_status.resize(m_system.num_locations(), status::unread);
        m_status[l] = status::sure;
        m_limits.add_location(l);
        m_limits.for_each_entry(l, [this](location_number source, edge_number e)
                                { spread(source, e); });
        for (const edge_number e : m_system.edges(l))
            if (m_system.owner(e) == player::odd && !m_result)
                m_result = result::opposed;
    }

    void spread(location_number source, edge_number e)
    {
        m_limits.spread(source, e, m_meter,
                        [this](location_number raised)
                        {
                            if (m_status[raised] == status::covering)
                            {
                                m_status[raised] = status::doubted;
                                m_doubted.push_back(raised);
                            }
                        });
    }

    void expand(zone_store::node_number n)
    {
        const location_number l = m_zones[n].location;
        open(l);
        m_source = m_zones[n].where; // A successor may cover it.
        for (const edge_number e : m_system.edges(l))
            try_edge(n, m_source, e);
    }

    void try_edge(zone_store::node_number n, const zone& where, edge_number e)
    {
        m_meter.visit_edges(1);
        m_meter.step(where.work());
        m_target = where;
        if (m_result || !m_system.follow(m_target, e))
            return;
        if (!m_limits.is_entry(e))
        {
            m_limits.add_entry(m_zones[n].location, e);
            spread(m_zones[n].location, e);
        }
        arrive({m_system.target(e), n, e});
    }

    void arrive_at_start()
    {
        m_target = zone(m_system.num_clocks());
        m_system.let_time_pass(m_target, 0);
        arrive({0});
    }

    void arrive(const zone_store::node& at)
    {
        const location_number l = at.location;
        if (m_system.is_final(l))
            return finish_at(at);
        if (m_zones.first_at(l) != zone_store::no_node)
        {
            open(l);
            m_status[l] = (std::max)(m_status[l], status::covering);
        }
        m_zones.insert(at, m_target,
                       [&](const zone& wide, const zone& narrow)
                       { return m_limits.covers(l, wide, narrow); });
    }

    void finish_at(const zone_store::node& goal)
    {
        for (const zone_store::node* at = &goal; at->entry != no_edge; at = &m_zones[at->parent])
            m_path.push_back(at->entry);
        std::reverse(m_path.begin(), m_path.end());
        m_result = result::found;
    }

    void review_doubts()
    {
        for (const location_number l : std::exchange(m_doubted, {}))
        {
            m_status[l] = status::sure;
            if (l == 0)
                arrive_at_start();
            m_limits.for_each_entry(l,
                                    [this](location_number source, edge_number e)
                                    {
                                        // A node that is dropped meanwhile still knows the next.
                                        for (auto n = m_zones.first_at(source);
                                             n != zone_store::no_node; n = m_zones[n].next)
                                            if (m_zones[n].where.size() != 0)
                                                try_edge(n, m_zones[n].where, e);
                                    });
        }
    }

    timed_system& m_system;
    work_meter& m_meter;
    clock_limits m_limits;
    zone_store m_zones;
    std::vector<status> m_status;
    std::vector<location_number> m_doubted;
    std::vector<edge_number> m_path;
    std::optional<result> m_result;
    zone m_source;
    zone m_target;
};

} // namespace boost::graph::games::detail::timed

#endif
