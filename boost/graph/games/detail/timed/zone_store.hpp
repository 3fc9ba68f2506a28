// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_ZONE_STORE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_ZONE_STORE_HPP

#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/detail/core/timed_system.hpp>

#include <algorithm>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// The zones of a breadth-first search. Of those at one location, none covers another.
class zone_store
{
public:
    using node_number = std::uint32_t;

    static constexpr node_number no_node = ~node_number{0};

    struct node
    {
        location_number location;
        node_number parent = no_node;
        edge_number entry = no_edge; ///< The edge from the parent.
        node_number next = no_node;  ///< At the same location.
        zone where = zone();         ///< Without clocks once it is covered.
    };

    explicit zone_store(work_meter& meter) : m_meter(&meter) {}

    node_number size() const { return static_cast<node_number>(m_nodes.size()); }
    const node& operator[](node_number n) const { return m_nodes[n]; }

    /// Gives a zone away, at the end of the search.
    zone release(node_number n) { return std::move(m_nodes[n].where); }

    /// The first of the list of nodes at `l`.
    node_number first_at(location_number l) const
    {
        return l < m_first.size() ? m_first[l] : no_node;
    }

    /// Adds `added` with the zone `where`, unless `covers(other, where)` for one at its location.
    /// Drops those that it covers.
    template <class Covers>
    void insert(node added, const zone& where, Covers covers)
    {
        for (node_number n = first_at(added.location); n != no_node; n = m_nodes[n].next)
        {
            m_meter->step(where.size());
            if (covers(m_nodes[n].where, where))
                return;
        }
        if (size() + 1 == no_node)
            throw_too_large("too many zones: the limit is 2^32");
        m_first.resize(std::max<std::size_t>(m_first.size(), added.location + 1), no_node);
        for (node_number* link = &m_first[added.location]; *link != no_node;)
            if (node& other = m_nodes[*link]; covers(where, other.where))
            {
                other.where = zone();
                *link = other.next;
            }
            else
                link = &other.next;
        added.next = std::exchange(m_first[added.location], size());
        added.where = where;
        m_nodes.push_back(std::move(added));
    }

    /// The oldest node that has been neither returned nor covered.
    std::optional<node_number> take_next()
    {
        while (m_next < size())
            if (m_nodes[m_next++].where.size() != 0)
                return m_next - 1;
        return std::nullopt;
    }

private:
    work_meter* m_meter;
    std::deque<node> m_nodes;
    std::vector<node_number> m_first;
    node_number m_next = 0;
};

} // namespace boost::graph::games::detail::timed

#endif
