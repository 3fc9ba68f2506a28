// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_ZIELONKA_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_ZIELONKA_HPP

#include <boost/graph/games/detail/parity/recursion.hpp>

namespace boost::graph::games::detail
{

/// The classical recursion (McNaughton 1993, Zielonka 1998).
/// After each attractor that the opponent wins, `Sequel::follow(opponent, removed_since)` may
/// remove more of what he wins.
template <class Index, class Sequel>
class basic_zielonka
{
public:
    explicit basic_zielonka(parity_game<Index>& game) : m_game(game), m_calls(game), m_sequel(game)
    {
    }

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
            const auto gain = m_calls.ascend_far();
            done = gain.attracted == 0;
            m_calls.settle_removed();
            if (done)
                continue;
            m_sequel.follow(opponent(m_calls.leader()), m_game.now() - gain.won - gain.attracted);
            m_calls.settle_removed();
        }
        m_calls.finish();
    }

private:
    struct no_state
    {
    };

    parity_game<Index>& m_game;
    recursion<Index, no_state> m_calls;
    Sequel m_sequel;
};

template <class Index>
struct no_sequel
{
    explicit no_sequel(parity_game<Index>& /*game*/) {}
    void follow(player /*winner*/, typename subgame<Index>::mark /*removed_since*/) {}
};

template <class Index>
using zielonka = basic_zielonka<Index, no_sequel<Index>>;

} // namespace boost::graph::games::detail

#endif
