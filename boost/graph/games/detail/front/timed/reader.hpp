// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_READER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_READER_HPP

#include <boost/graph/games/detail/front/exploration/explorable.hpp>
#include <boost/graph/games/detail/front/timed/concepts.hpp>
#include <boost/graph/games/detail/front/timed/record.hpp>
#include <boost/graph/games/detail/front/vertex_values.hpp>
#include <boost/graph/games/detail/front/visitor_monitor.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace boost::graph::games::detail
{

/// The player who wants to come to a set of the objective, if that has one.
template <class Objective>
inline constexpr std::optional<player> seeker_of = std::nullopt;
template <class Map>
inline constexpr std::optional<player> seeker_of<reaching_objective<Map>> = player::even;
template <class Map>
inline constexpr std::optional<player> seeker_of<avoiding_objective<Map>> = player::odd;

template <class OwnerMap, class GuardMap, class ResetMap, class InvariantMap, class Objective>
struct timed_maps
{
    OwnerMap owner;
    GuardMap guard;
    ResetMap resets;
    InvariantMap invariant;
    Objective objective;
};

/// While it lives, it fills a `timed_record` from the user's maps as an engine asks for edges.
template <class Graph, class Visitor, class... Maps>
class timed_reader
{
public:
    timed_reader(std::shared_ptr<const Graph> g, const clock_set& clocks, timed_maps<Maps...> maps,
                 const vertex_of<Graph>& start, Visitor visitor)
        : m_graph(*g), m_maps(std::move(maps)),
          m_record(std::make_shared<timed_record<Graph>>(std::move(g), clocks.names(), seeker)),
          m_system(m_record->system), m_meter(std::move(visitor), 0)
    {
        detail::check_start(m_graph, start);
        discover(start);
        for (const clock_bound b : m_system.invariant(0))
            if (b.limit < at_most(0))
                reject(0, "the invariant of the start does not hold when all clocks are 0");
        m_system.read_edges = [this](location_number l) { read_edges(l); };
    }

    timed_reader(const timed_reader&) = delete;
    timed_reader& operator=(const timed_reader&) = delete;
    ~timed_reader() { m_system.read_edges = nullptr; }

    const std::shared_ptr<timed_record<Graph>>& record() const { return m_record; }
    visitor_meter<Visitor>& meter() { return m_meter; }

private:
    BOOST_CONCEPT_ASSERT((GameVisitorConcept<Visitor, Graph>));

    using objective_type = decltype(timed_maps<Maps...>::objective);

    static constexpr std::optional<player> seeker = seeker_of<objective_type>;

    [[noreturn]] void reject(location_number l, const std::string& problem) const
    {
        BOOST_THROW_EXCEPTION(bad_vertex_value(
            detail::name_of(m_graph, default_index(), m_record->locations[l], l), problem));
    }

    void check_clock(location_number l, std::size_t number) const
    {
        if (number > m_system.num_clocks())
            reject(l, "a clock of its invariant or of an out-edge is not in the clock_set");
    }

    span<const clock_bound> bounds_of(location_number l, const clock_constraint& given) const
    {
        for (const clock_bound b : clock_access::bounds(given))
            check_clock(l, (std::max)(b.plus, b.minus));
        return clock_access::bounds(given);
    }

    location_number discover(const vertex_of<Graph>& v)
    {
        const location_number l = m_record->locations.insert(v);
        if (l < m_system.num_locations())
            return l;
        const clock_constraint& invariant = detail::read_map(m_maps.invariant, v, m_graph);
        if constexpr (seeker.has_value()) // A play that never comes to the set is the other's.
            m_system.add_location(bounds_of(l, invariant), seeker == player::even ? 1 : 0,
                                  detail::holds_at(m_maps.objective.locations, v, m_graph));
        else
        {
            const value_on<objective_type, Graph> priority =
                detail::read_map(m_maps.objective, v, m_graph);
            if (detail::is_negative(priority) || !detail::can_hold<std::uint64_t>(priority))
                reject(l, "the priority is not between 0 and 2^64 - 1");
            m_system.add_location(bounds_of(l, invariant), static_cast<std::uint64_t>(priority),
                                  false);
        }
        return l;
    }

    void read_edge(location_number l, const edge_of<Graph>& e)
    {
        const location_number target = discover(m_record->edges.target_of(e, m_graph));
        const value_of<decltype(m_maps.owner), edge_of<Graph>, Graph> owner =
            detail::read_map(m_maps.owner, e, m_graph);
        const clock_constraint& guard = detail::read_map(m_maps.guard, e, m_graph);
        const clock_resets& resets = detail::read_map(m_maps.resets, e, m_graph);
        const auto bounds = bounds_of(l, guard);
        if (std::any_of(bounds.begin(), bounds.end(), is_urgency))
            reject(l, "the guard of an out-edge says urgent(), which is only for invariants");
        for (const clock_assignment reset : clock_access::assignments(resets))
            check_clock(l, static_cast<std::size_t>(reset.clock));
        m_system.add_edge(target,
                          detail::as_player(owner, "an out-edge's owner",
                                            [&](const std::string& problem)
                                            { reject(l, problem); }),
                          bounds, clock_access::assignments(resets));
        m_record->edges.add(e, true);
    }

    void read_edges(location_number l)
    {
        const edge_number before = m_system.num_edges();
        for (auto [e, end] = out_edges(m_record->locations[l], m_graph); e != end; ++e)
            read_edge(l, *e);
        m_meter.grow_to(m_system.num_expanded());
        m_meter.visit_edges(m_system.num_edges() - before);
    }

    const Graph& m_graph;
    timed_maps<Maps...> m_maps;
    std::shared_ptr<timed_record<Graph>> m_record;
    timed_system& m_system;
    visitor_meter<Visitor> m_meter;
};

template <class Graph, class OwnerMap, class GuardMap, class ResetMap, class InvariantMap,
          class Objective, class Visitor>
auto read_timed_game(std::shared_ptr<const Graph> g, const clock_set& clocks, OwnerMap owner,
                     GuardMap guard, ResetMap resets, InvariantMap invariant, Objective objective,
                     const vertex_of<Graph>& start, Visitor visitor)
{
    BOOST_CONCEPT_ASSERT((ExplorableGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((TimedMapsConcept<Graph, OwnerMap, GuardMap, ResetMap, InvariantMap>));
    BOOST_CONCEPT_ASSERT((TimedObjectiveConcept<Objective, Graph>));
    return timed_reader<Graph, Visitor, OwnerMap, GuardMap, ResetMap, InvariantMap, Objective>(
        std::move(g), clocks,
        {std::move(owner), std::move(guard), std::move(resets), std::move(invariant),
         std::move(objective)},
        start, std::move(visitor));
}

} // namespace boost::graph::games::detail

#endif
