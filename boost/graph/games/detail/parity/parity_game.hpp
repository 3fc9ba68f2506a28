// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_PARITY_GAME_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_PARITY_GAME_HPP

#include <boost/graph/games/detail/core/attractor.hpp>
#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/detail/core/subgame.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// The player who wins a play that `priority` decides.
template <class Index>
player favoured_by(Index priority)
{
    return static_cast<player>(priority % 2);
}

/// A parity game while it is being solved. The vertices that are settled lie at the bottom of the
/// trail and never come back, so one method can take over where another was stopped.
/// Priorities are at most the number of vertices, or a small constant.
template <class Index>
class parity_game : public subgame<Index>
{
public:
    using mark = typename subgame<Index>::mark;

    /// Settles the dead ends and their attractors, so that every member has a successor.
    parity_game(arena<Index>& graph, const std::vector<player>& owners,
                std::vector<Index> priorities, monitor<Index>& events)
        : subgame<Index>(graph), m_attractor(*this), m_events(events),
          m_priorities(std::move(priorities)), m_winners(graph.size(), nobody)
    {
        this->reset([&owners](Index v) { return owners[v]; });
        settle_dead_ends();
        sort_by_priority();
    }

    Index priority(Index v) const { return m_priorities[v]; }
    const std::vector<Index>& priorities() const { return m_priorities; }
    player favoured_at(Index v) const { return favoured_by(m_priorities[v]); }

    /// All members and maybe other vertices, from the highest priority down.
    span<const Index> by_priority() const { return m_order; }

    /// Makes all that is not settled the subgame, whatever state a method has left it in.
    void resume()
    {
        m_order.erase(std::remove_if(m_order.begin(), m_order.end(),
                                     [this](Index v) { return is_settled(v); }),
                      m_order.end());
        m_settled = 0;
        this->refill(m_order);
    }

    /// See `attractor_engine::attract`.
    template <class... OnAttracted>
    void attract(player p, mark targets, OnAttracted... on_attracted)
    {
        m_attractor.attract(p, targets, on_attracted...);
    }

    /// Removes a dominion of `winner`, whose moves are set, together with its attractor.
    void remove_dominion(player winner, span<const Index> dominion)
    {
        const mark before = this->now();
        this->remove_all(dominion);
        attract(winner, before);
    }

    /// Removes the first members of `by_priority` for as long as they favour `p`, and returns the
    /// part that follows them.
    span<const Index> remove_favoured(player p, span<const Index> by_priority)
    {
        std::size_t next = 0;
        for (; next < by_priority.size() && !this->empty(); ++next)
        {
            const Index v = by_priority[next];
            if (!this->contains(v))
                continue;
            if (favoured_at(v) != p)
                break;
            this->remove(v);
        }
        this->meter().step(next + 1);
        return by_priority.from(next);
    }

    /// Removes the attractor of `p` to the highest priority for as long as that favours `p`.
    /// Returns the part of `by_priority` that starts with the highest remaining member.
    span<const Index> remove_top(player p, span<const Index> by_priority)
    {
        for (;;)
        {
            const mark targets = this->now();
            by_priority = remove_favoured(p, by_priority);
            if (targets == this->now())
                return by_priority;
            attract(p, targets);
        }
    }

    /// Declares that `winner` wins, with the present moves, all that is removed and not settled.
    void settle(player winner)
    {
        const auto vertices = this->removed_since(m_settled);
        if (vertices.empty())
            return;
        m_settled = this->now();
        for (const Index v : vertices)
            m_winners[v] = winner;
        m_events.count_solved(vertices.size());
        m_events.dominion_found(winner, vertices);
    }

    bool is_settled(Index v) const { return m_winners[v] != nobody; }
    player winner(Index v) const { return m_winners[v]; }

    /// The winning move at the solved vertex `v`, or `no_vertex` where its owner loses.
    Index strategy(Index v) const
    {
        return winner(v) == this->owner(v) ? this->move(v) : no_vertex<Index>;
    }

private:
    static constexpr auto nobody = static_cast<player>(2);

    void settle_dead_ends()
    {
        std::vector<Index> dead_ends;
        for (Index v = 0; v < this->graph().size(); ++v)
            if (this->graph().successors(v).empty())
                dead_ends.push_back(v);
        for (const player loser : {player::even, player::odd})
        {
            for (const Index v : dead_ends)
                if (this->owner(v) == loser)
                    this->remove(v);
            attract(opponent(loser), m_settled);
            settle(opponent(loser));
        }
    }

    void sort_by_priority()
    {
        Index highest = 0;
        for (const Index p : m_priorities)
            highest = std::max(highest, p);
        std::vector<Index> next(std::size_t{highest} + 2);
        for (const Index p : m_priorities)
            ++next[highest - p + 1];
        for (Index rank = 0; rank < highest; ++rank)
            next[rank + 1] += next[rank];
        m_order.resize(m_priorities.size());
        for (Index v = 0; v < this->graph().size(); ++v)
            m_order[next[highest - m_priorities[v]]++] = v;
    }

    attractor_engine<Index> m_attractor;
    monitor<Index>& m_events;
    std::vector<Index> m_priorities;
    std::vector<Index> m_order;
    std::vector<player> m_winners;
    mark m_settled = 0;
};

} // namespace boost::graph::games::detail

#endif
