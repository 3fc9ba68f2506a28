// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_TIMED_HPP
#define BOOST_GRAPH_GAMES_TIMED_HPP

#include <boost/graph/games/clocks.hpp>
#include <boost/graph/games/detail/front/timed/reader.hpp>
#include <boost/graph/games/detail/timed/entry.hpp>
#include <boost/graph/games/detail/timed_verification/entry.hpp>
#include <boost/graph/games/timed_objectives.hpp>
#include <boost/graph/games/timed_strategy.hpp>
#include <boost/graph/games/verdict.hpp>
#include <boost/graph/games/visitors.hpp>

#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::graph::games
{

/// Who wins a timed game from its start, and how. It refers to the graph, and to no map.
template <class Graph>
class timed_solution
{
public:
    player winner() const { return m_shared->answer.winner; }

    /// The winner's strategy. Where Odd wins without an edge of its own, the first call builds it
    /// by another search.
    template <class Visitor = default_game_visitor>
    timed_strategy<Graph> strategy(Visitor visitor = Visitor()) const
    {
        const std::lock_guard<std::mutex> lock(m_shared->building);
        if (!m_shared->answer.rules)
        {
            detail::visitor_meter<Visitor> meter(std::move(visitor), num_explored());
            m_shared->answer.rules =
                std::make_shared<detail::rule_table>(m_shared->answer.build_rules(meter));
        }
        return detail::timed_access::strategy(m_record, m_shared->answer.rules);
    }

    /// How many vertices were asked for their out-edges.
    std::size_t num_explored() const { return m_record->system.num_expanded(); }

    /// How many zones the search had, or the largest finite game.
    std::size_t num_zones() const { return m_shared->answer.num_zones; }

private:
    friend struct detail::timed_access;

    struct shared
    {
        detail::timed_answer answer;
        std::mutex building; ///< Constant functions may be called from several threads.
    };

    timed_solution(std::shared_ptr<const detail::timed_record<Graph>> record,
                   detail::timed_answer answer)
        : m_record(std::move(record))
    {
        m_shared->answer = std::move(answer);
    }

    std::shared_ptr<const detail::timed_record<Graph>> m_record;
    std::shared_ptr<shared> m_shared = std::make_shared<shared>();
};

/// Solves a game on a timed automaton, in which nobody wins by stopping time (de Alfaro, Faella,
/// Henzinger, Majumdar and Stoelinga 2003). The vertices of `g` are the locations, and are explored
/// from `start`. `objective` is `reaching(set)`, `avoiding(set)` or a map of priorities. The
/// solution takes over a temporary graph.
template <class Graph, class OwnerMap, class GuardMap, class ResetMap, class InvariantMap,
          class Objective, class Visitor = default_game_visitor>
timed_solution<std::decay_t<Graph>>
solve_timed_game(Graph&& g, const clock_set& clocks, OwnerMap owner, GuardMap guard,
                 ResetMap resets, InvariantMap invariant, Objective objective,
                 const typename graph_traits<std::decay_t<Graph>>::vertex_descriptor& start,
                 Visitor visitor = Visitor())
{
    auto reader = detail::read_timed_game(
        detail::keep_graph(std::forward<Graph>(g)), clocks, std::move(owner), std::move(guard),
        std::move(resets), std::move(invariant), std::move(objective), start, std::move(visitor));
    detail::timed_answer answer = detail::solve_timed(reader.record()->system, reader.meter());
    reader.meter().finish();
    return detail::timed_access::solution<timed_solution<std::decay_t<Graph>>>(reader.record(),
                                                                               std::move(answer));
}

/// Checks that `strategy` wins the game for its owner, whether time diverges or not. It reads the
/// game anew, and shares only the arithmetic of zones with the solver.
template <class Graph, class OwnerMap, class GuardMap, class ResetMap, class InvariantMap,
          class Objective, class Visitor = default_game_visitor>
verdict<typename graph_traits<Graph>::vertex_descriptor>
verify_timed_strategy(const Graph& g, const clock_set& clocks, OwnerMap owner, GuardMap guard,
                      ResetMap resets, InvariantMap invariant, Objective objective,
                      const typename graph_traits<Graph>::vertex_descriptor& start,
                      const timed_strategy<Graph>& strategy, Visitor visitor = Visitor())
{
    const detail::timed_record<Graph>& known = detail::timed_access::record_of(strategy);
    if (clocks.names() != known.clock_names)
        return {start, "the strategy is for other clocks"};
    auto reader = detail::read_timed_game(detail::keep_graph(g), clocks, std::move(owner),
                                          std::move(guard), std::move(resets), std::move(invariant),
                                          std::move(objective), start, std::move(visitor));
    detail::timed_record<Graph>& game = *reader.record();
    const auto known_as = [&](detail::location_number l)
    {
        const detail::location_number number = known.locations.find(game.locations[l]);
        return detail::rule_table::place(
            number, number == detail::no_state ? 0 : known.system.priority(number));
    };
    const auto found = detail::check_timed_strategy(
        game.system, detail::timed_access::rules_of(strategy), known_as, reader.meter());
    reader.meter().finish();
    if (found)
        return {game.locations[found->vertex], found->reason};
    return {};
}

} // namespace boost::graph::games

#endif
