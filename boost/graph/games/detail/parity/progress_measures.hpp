// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_PROGRESS_MEASURES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_PROGRESS_MEASURES_HPP

#include <boost/graph/games/detail/parity/bounded_measures.hpp>
#include <boost/graph/games/detail/parity/parity_game.hpp>

namespace boost::graph::games::detail
{

/// Small progress measures (Jurdziński 2000). A measure gives a strategy for one player only, so
/// the other player's measure is then computed on the rest, where it never reaches top.
template <class Index>
class progress_measures
{
public:
    explicit progress_measures(parity_game<Index>& game)
        : m_game(game), m_measures(game, game.priorities())
    {
    }

    void solve()
    {
        for (const player winner : {player::even, player::odd})
        {
            m_game.remove_dominion(
                winner, m_measures.dominion(m_game.by_priority(), winner, m_game.size()));
            m_game.settle(winner);
        }
    }

private:
    parity_game<Index>& m_game;
    bounded_measures<Index> m_measures;
};

} // namespace boost::graph::games::detail

#endif
