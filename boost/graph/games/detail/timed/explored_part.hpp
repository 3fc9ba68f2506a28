// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_EXPLORED_PART_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_EXPLORED_PART_HPP

#include <boost/graph/games/detail/core/arena.hpp>
#include <boost/graph/games/detail/timed/hull_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// The graph of the locations that a `hull_search` has explored, by their indices, with the edges
/// that their hulls enable.
class explored_part
{
public:
    explored_part(const timed_system& given, const hull_search& hulls, work_meter& meter)
        : system(given), m_hulls(hulls)
    {
        zone enabled;
        for (std::uint32_t i = 0; i < hulls.size(); ++i)
        {
            m_domains.push_back(joined(hulls.at(i)));
            for (const edge_number e : system.edges(location(i)))
                if (std::any_of(hulls.at(i).begin(), hulls.at(i).end(),
                                [&](const zone& hull) { return system.enable(enabled = hull, e); }))
                {
                    m_enabled.add(e);
                    if (const auto target = hulls.index_of(system.target(e)); target < hulls.size())
                    {
                        m_lists.targets.push_back(target);
                        m_edges.push_back(e);
                    }
                }
            meter.step(enabled.work() * system.edges(location(i)).size());
            m_enabled.end_list();
            m_lists.end_list();
        }
        forget_idle_clocks(meter);
    }

    const timed_system& system;

    std::uint32_t size() const { return m_lists.size(); }
    location_number location(std::uint32_t index) const { return m_hulls.location(index); }
    std::uint64_t priority(std::uint32_t index) const { return system.priority(location(index)); }

    /// `size()` or more for a location outside.
    std::uint32_t index_of(location_number l) const { return m_hulls.index_of(l); }

    /// The hulls in disjoint zones, with any value for the clocks that are *idle*: reset before
    /// they are next tested.
    federation first_cells(std::uint32_t index, work_meter& meter) const
    {
        federation cells;
        for (zone hull : m_hulls.at(index))
        {
            for (clock_number x = 1; x < tick_clock_of(system); ++x)
                if (!m_is_needed[x - 1U][index])
                    hull.forget(x);
            subtract(cells, hull, meter);
            cells.push_back(std::move(hull));
        }
        simplify(cells, meter);
        return cells;
    }

    /// The least zone that includes those.
    const zone& domain(std::uint32_t index) const { return m_domains[index]; }

    /// Also those that leave the part.
    span<const edge_number> enabled_edges(std::uint32_t index) const { return m_enabled[index]; }

    adjacency_view<std::uint32_t> successors() const { return m_lists.view(); }

    /// The edge for an entry of `successors()`.
    edge_number edge_at(const std::uint32_t& entry) const
    {
        return m_edges[static_cast<std::size_t>(&entry - m_lists.targets.data())];
    }

    bool resets(edge_number e, clock_number x) const
    {
        const auto all = system.resets(e);
        return std::any_of(all.begin(), all.end(),
                           [x](clock_assignment reset) { return reset.clock == x; });
    }

private:
    /// An edge that the hull disables counts too: it must stay disabled.
    bool tests(std::uint32_t index, clock_number x) const
    {
        const auto is_about_another = [x](clock_bound b) { return b.plus != x && b.minus != x; };
        const auto invariant = system.invariant(location(index));
        const auto edges = system.edges(location(index));
        return !std::all_of(invariant.begin(), invariant.end(), is_about_another) ||
               !std::all_of(edges.begin(), edges.end(),
                            [&](edge_number e)
                            { return system.all_conditions(e, is_about_another); });
    }

    /// Their bounds would only clutter the zones of the game and of the strategy.
    void forget_idle_clocks(work_meter& meter)
    {
        adjacency<std::uint32_t> predecessors;
        for (clock_number x = 1; x < tick_clock_of(system); ++x)
        {
            predecessors.assign(size(),
                                [&](auto add)
                                {
                                    for (std::uint32_t i = 0; i < size(); ++i)
                                        for (const std::uint32_t& next : successors()[i])
                                            if (!resets(edge_at(next), x))
                                                add(next, i);
                                });
            meter.visit_edges(2 * m_edges.size());
            std::vector<bool>& is_needed = m_is_needed.emplace_back(size());
            std::vector<std::uint32_t> found;
            const auto need = [&](std::uint32_t i)
            {
                if (!is_needed[i])
                    found.push_back(i);
                is_needed[i] = true;
            };
            for (std::uint32_t i = 0; i < size(); ++i)
                if (tests(i, x))
                    need(i);
            while (!found.empty())
            {
                const std::uint32_t next = found.back();
                found.pop_back();
                for (const std::uint32_t i : predecessors.view()[next])
                    need(i);
            }
            for (std::uint32_t i = 0; i < size(); ++i)
                if (!is_needed[i])
                    m_domains[i].forget(x);
        }
    }

    const hull_search& m_hulls;
    std::vector<zone> m_domains;
    std::vector<std::vector<bool>> m_is_needed; ///< For each clock, where it is not idle.
    list_table<edge_number> m_enabled;
    successor_lists<std::uint32_t> m_lists;
    std::vector<edge_number> m_edges;
};

} // namespace boost::graph::games::detail::timed

#endif
