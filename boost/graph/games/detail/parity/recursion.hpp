// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_RECURSION_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_RECURSION_HPP

#include <boost/graph/games/detail/parity/parity_game.hpp>

#include <cstddef>
#include <vector>

namespace boost::graph::games::detail
{

/// The steps that all relatives of McNaughton's and Zielonka's recursion share, on an explicit
/// stack.
///
/// The leader of a call is the player whom its highest priority favours. A call removes what the
/// opponent wins, and is done when the leader wins all that is left. `State` is what a method
/// keeps for each call besides.
template <class Index, class State>
class recursion
{
public:
    using mark = typename subgame<Index>::mark;

    struct gain
    {
        std::size_t won;       ///< What the opponent won in the call.
        std::size_t attracted; ///< What the attractor added to that.
    };

    explicit recursion(parity_game<Index>& game) : m_game(game) {}

    /// Makes the outermost call, on a subgame that is not empty. `by_priority` holds its members.
    void start(span<const Index> by_priority)
    {
        m_calls.clear();
        enter(by_priority);
    }

    bool is_outermost() const { return m_calls.size() == 1; }
    player leader() const { return m_calls.back().leader; }
    State& state() { return m_calls.back().state; }

    /// The members of the current call and maybe other vertices, from the highest priority down.
    span<const Index> by_priority() const { return m_calls.back().by_priority; }

    /// Removes the leader's attractor of the highest priority and calls on the rest.
    /// If there is no rest, changes nothing but the leader's moves and returns false.
    bool descend()
    {
        call& caller = m_calls.back();
        caller.before_descent = m_game.now();
        const auto rest = m_game.remove_top(caller.leader, caller.by_priority);
        if (m_game.empty())
        {
            m_game.restore(caller.before_descent);
            return false;
        }
        enter(rest);
        return true;
    }

    /// Ends the current call, whose leader wins what is left. That player is the opponent in the
    /// caller, so the caller removes his attractor of it.
    gain ascend()
    {
        const std::size_t won = m_game.size();
        const mark lost_until = m_game.now();
        m_game.remove_all(by_priority());
        m_calls.pop_back();

        const mark before = m_calls.back().before_descent;
        m_game.restore(before, lost_until);
        m_game.attract(opponent(leader()), before);
        return {won, m_game.now() - before - won};
    }

    /// In the outermost call, settles what has been removed: the opponent wins it for good.
    void settle_removed()
    {
        if (is_outermost())
            m_game.settle(opponent(leader()));
    }

    /// Ends the outermost call, whose leader wins what is left.
    void finish()
    {
        m_game.remove_all(by_priority());
        m_game.settle(leader());
    }

private:
    struct call
    {
        span<const Index> by_priority;
        mark before_descent;
        player leader;
        State state;
    };

    void enter(span<const Index> by_priority)
    {
        std::size_t top = 0;
        while (!m_game.contains(by_priority[top]))
            ++top;
        m_calls.push_back(
            {by_priority.from(top), 0, m_game.favoured_at(by_priority[top]), State()});
    }

    parity_game<Index>& m_game;
    std::vector<call> m_calls;
};

} // namespace boost::graph::games::detail

#endif
