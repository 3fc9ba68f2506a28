// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_TIMED_STRATEGY_HPP
#define BOOST_GRAPH_GAMES_TIMED_STRATEGY_HPP

#include <boost/graph/games/clocks.hpp>
#include <boost/graph/games/detail/core/timed_rules.hpp>
#include <boost/graph/games/detail/front/same_edge.hpp>
#include <boost/graph/games/detail/front/timed/delay_window.hpp>
#include <boost/graph/games/detail/front/timed/record.hpp>
#include <boost/graph/games/player.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::games
{

namespace detail
{
struct timed_access;
}

/// Where a play of a timed game stands, with the memory of a strategy.
template <class Graph, class Time = double>
struct timed_state
{
    static_assert(!std::numeric_limits<Time>::is_integer && !std::is_same_v<Time, float>,
                  "times must be double, long double or exact fractions, such as boost::rational");

    using time_type = Time;

    Time& operator[](clock_id x) { return clocks.at(x.index()); }
    const Time& operator[](clock_id x) const { return clocks.at(x.index()); }

    typename graph_traits<Graph>::vertex_descriptor location;
    std::vector<Time> clocks;

    // The memory: the time and the highest priority since the last tick.
    Time tick_clock;
    std::uint64_t highest_priority;
};

/// A delay, and then an edge or none.
template <class Graph, class Time = double>
struct timed_move
{
    Time delay = Time(0);
    std::optional<typename graph_traits<Graph>::edge_descriptor> edge = std::nullopt;
};

/// How one player wins a timed game from its start. It refers to the graph, and to no map. Copies
/// are cheap. A state that no play by this strategy can have throws `bad_graph`.
template <class Graph>
class timed_strategy
{
    template <class Time>
    using time_of = typename timed_state<Graph, Time>::time_type; // Is not deduced.

public:
    /// Whose strategy it is.
    player owner() const { return m_rules->owner; }

    /// The start of the game, with all clocks at 0.
    template <class Time = double>
    timed_state<Graph, Time> start() const
    {
        return {m_record->locations[0], std::vector<Time>(system().num_clocks(), Time(0)), Time(0),
                system().priority(0)};
    }

    /// Whether the play has come to the set that was to be reached or avoided.
    template <class Time>
    bool is_over(const timed_state<Graph, Time>& state) const
    {
        return system().is_final(location_of(state));
    }

    /// Even's proposal. Without an edge it is to wait: up to the end of the invariant, by which Odd
    /// must move, or where there is none for a while.
    template <class Time>
    timed_move<Graph, Time> move(const timed_state<Graph, Time>& state) const
    {
        require(owner() == player::even,
                "Odd's move depends on the delay that Even proposes: pass it");
        const situation<Time> now(*this, state);
        if (const auto action = now.next_action())
            return {action->first.early_delay(), m_record->edge(now.location, action->second)};
        return {now.allowed.end_or(detail::as_time<Time>(m_rules->tick_length)), std::nullopt};
    }

    /// Odd's answer to a proposal of Even with this `delay`. With an edge it comes no later, and is
    /// carried out. Without one, Odd lets Even's proposal be carried out.
    template <class Time>
    timed_move<Graph, Time> move(const timed_state<Graph, Time>& state,
                                 const time_of<Time>& delay) const
    {
        require(owner() == player::odd,
                "Even does not see the delay that Odd proposes: leave it out");
        const situation<Time> now(*this, state);
        const Time proposed = detail::on_grid(delay);
        if (const auto action = now.next_action(); action && action->first.has_begun(proposed))
            return {(std::min)(action->first.early_delay(), proposed),
                    m_record->edge(now.location, action->second)};
        return {now.allowed.end_or(proposed) < proposed ? now.allowed.end_or(proposed) : proposed,
                std::nullopt};
    }

    /// For a simulation: an early move for each edge of `p` that some delay enables.
    template <class Time>
    std::vector<timed_move<Graph, Time>> early_moves(const timed_state<Graph, Time>& state,
                                                     player p) const
    {
        const situation<Time> now(*this, state);
        std::vector<timed_move<Graph, Time>> moves;
        for (const detail::edge_number e : system().edges(now.location))
            if (auto window = now.allowed;
                system().owner(e) == p && window.keep_enabled(system(), e))
                moves.push_back({window.early_delay(), m_record->edge(now.location, e)});
        return moves;
    }

    /// The state after a move of either player. Throws `bad_graph` if the rules forbid that move.
    template <class Time>
    timed_state<Graph, Time> after(const timed_state<Graph, Time>& state,
                                   const timed_move<Graph, Time>& made) const
    {
        situation<Time> now(*this, state);
        const Time delay = detail::on_grid(made.delay);
        require(now.allowed.contains(delay), "the delay is negative, or breaks the invariant");
        timed_state<Graph, Time> next = state;
        for (std::size_t i = 0; i < next.clocks.size(); ++i)
            next.clocks[i] = now.values[i + 1] + delay;
        next.tick_clock = now.values.back() + delay;
        if (!made.edge)
            return next;

        const detail::edge_number e = number_of(now.location, *made.edge);
        require(now.allowed.keep_enabled(system(), e) && now.allowed.contains(delay),
                "the edge is not enabled after this delay");
        for (const auto [clock, value] : system().resets(e))
            next.clocks[static_cast<std::size_t>(clock) - 1] = Time(value);
        if (!now.list->is_quiet(system().rank(now.location, e)) ||
            next.tick_clock >= detail::as_time<Time>(m_rules->tick_length))
        {
            next.tick_clock = Time(0);
            next.highest_priority = 0;
        }
        next.location = m_record->locations[system().target(e)];
        next.highest_priority =
            (std::max)(next.highest_priority, system().priority(system().target(e)));
        return next;
    }

private:
    friend struct detail::timed_access;

    /// A state in the terms of the rules.
    template <class Time>
    struct situation
    {
        situation(const timed_strategy& strategy, const timed_state<Graph, Time>& state)
            : system(strategy.system()), location(strategy.location_of(state)),
              list(strategy.m_rules->find({location, state.highest_priority})), values(1, Time(0)),
              allowed(values)
        {
            require(!system.is_final(location), "the play is over");
            require(state.clocks.size() == system.num_clocks(),
                    "the state must have one value for each clock");
            for (const Time& value : state.clocks)
                values.push_back(detail::on_grid(value));
            values.push_back(detail::on_grid(state.tick_clock));
            const auto applies = [this](const detail::timed_rule& rule)
            {
                auto window = allowed;
                return window.keep(rule.where) && window.contains(Time(0));
            };
            require(list != nullptr && allowed.keep_invariant(system, location) &&
                        std::any_of(list->rules.begin(), list->rules.end(), applies),
                    unknown_state);
        }

        situation(const situation&) = delete;
        situation& operator=(const situation&) = delete;

        /// The first rule with an edge that waiting comes to.
        std::optional<std::pair<detail::delay_window<Time>, detail::edge_number>>
        next_action() const
        {
            std::optional<std::pair<detail::delay_window<Time>, detail::edge_number>> first;
            for (const detail::timed_rule& rule : list->rules)
                if (auto window = allowed; rule.rank != detail::no_edge &&
                                           window.keep(rule.where) &&
                                           (!first || window.begins_before(first->first)))
                    first.emplace(window, system.edges(location).front() + rule.rank);
            if (first)
            {
                const Time delay = first->first.early_delay();
                require(detail::on_grid(delay) == delay,
                        "the play needs finer times than this type has: use exact fractions");
            }
            return first;
        }

        const detail::timed_system& system;
        detail::location_number location;
        const detail::rule_list* list;
        std::vector<Time> values;
        detail::delay_window<Time> allowed;
    };

    static constexpr const char* unknown_state =
        "no play that follows the strategy comes to this state";

    timed_strategy(std::shared_ptr<const detail::timed_record<Graph>> record,
                   std::shared_ptr<const detail::rule_table> rules)
        : m_record(std::move(record)), m_rules(std::move(rules))
    {
    }

    static void require(bool holds, const char* problem)
    {
        if (!holds)
            BOOST_THROW_EXCEPTION(bad_graph(problem));
    }

    const detail::timed_system& system() const { return m_record->system; }

    template <class Time>
    detail::location_number location_of(const timed_state<Graph, Time>& state) const
    {
        const detail::location_number l = m_record->locations.find(state.location);
        require(l != detail::no_state, unknown_state);
        return l;
    }

    detail::edge_number number_of(detail::location_number l,
                                  const detail::edge_of<Graph>& given) const
    {
        for (const detail::edge_number e : system().edges(l))
            if (detail::same_edge(m_record->edge(l, e), given, *m_record->graph))
                return e;
        BOOST_THROW_EXCEPTION(bad_graph("the edge does not leave the location"));
    }

    std::shared_ptr<const detail::timed_record<Graph>> m_record;
    std::shared_ptr<const detail::rule_table> m_rules;
};

struct detail::timed_access
{
    template <class Graph>
    static timed_strategy<Graph> strategy(std::shared_ptr<const timed_record<Graph>> record,
                                          std::shared_ptr<const rule_table> rules)
    {
        return {std::move(record), std::move(rules)};
    }

    template <class Solution, class... Parts>
    static Solution solution(Parts... parts)
    {
        return Solution(std::move(parts)...);
    }

    template <class Graph>
    static const timed_record<Graph>& record_of(const timed_strategy<Graph>& given)
    {
        return *given.m_record;
    }

    template <class Graph>
    static const rule_table& rules_of(const timed_strategy<Graph>& given)
    {
        return *given.m_rules;
    }
};

} // namespace boost::graph::games

#endif
