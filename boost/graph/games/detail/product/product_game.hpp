// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PRODUCT_PRODUCT_GAME_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PRODUCT_PRODUCT_GAME_HPP

#include <boost/graph/games/detail/parity/introspective.hpp>
#include <boost/graph/games/detail/parity/parity_game.hpp>
#include <boost/graph/games/detail/product/product_graph.hpp>

#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// A parity game on a product, solved by the default method. Its work counts on `meter`, but its
/// dominions are not reported: their vertices mean nothing to the user.
class solved_product
{
public:
    solved_product(adjacency_view<product_index> successors, const std::vector<player>& owners,
                   std::vector<product_index> priorities, work_meter& meter)
        : m_arena(meter, successors), m_game(m_arena, owners, std::move(priorities), m_unheard)
    {
        introspective<product_index>(m_game).solve();
    }

    player winner(product_index v) const { return m_game.winner(v); }
    product_index strategy(product_index v) const { return m_game.strategy(v); }

private:
    monitor<product_index> m_unheard;
    arena<product_index> m_arena;
    parity_game<product_index> m_game;
};

} // namespace boost::graph::games::detail

#endif
