// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_ZIELONKA_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_ZIELONKA_HPP

#include <boost/graph/games/detail/parity/recursion.hpp>

namespace boost::graph::games::detail
{

/// The classical recursion (McNaughton 1993, Zielonka 1998).
template <class Index>
class zielonka
{
public:
    explicit zielonka(parity_game<Index>& game) : m_game(game), m_calls(game) {}

    void solve()
    {
        if (m_game.empty())
            return;
        m_calls.start(m_game.by_priority());
        bool done = false;
        while (!done || !m_calls.is_outermost())
        {
            if (!done)
            {
                done = !m_calls.descend();
                continue;
            }
            // If the attractor adds nothing, another call would only find the leader's region
            // again (Liu, Duan and Tian 2014).
            done = m_calls.ascend().attracted == 0;
            if (m_calls.is_outermost())
                m_game.settle(opponent(m_calls.leader()));
        }
        m_game.remove_all(m_calls.by_priority());
        m_game.settle(m_calls.leader());
    }

private:
    struct no_state
    {
    };

    parity_game<Index>& m_game;
    recursion<Index, no_state> m_calls;
};

} // namespace boost::graph::games::detail

#endif
