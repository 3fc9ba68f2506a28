// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_BIG_STEP_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_BIG_STEP_HPP

#include <boost/graph/games/detail/parity/bounded_measures.hpp>
#include <boost/graph/games/detail/parity/dominion_recursion.hpp>

#include <cstddef>

namespace boost::graph::games::detail
{

/// The dominion search of Big-Step (Schewe 2017): bounded progress measures on the whole subgame.
template <class Index>
class big_step_finder
{
public:
    explicit big_step_finder(parity_game<Index>& game)
        : m_game(game), m_measures(game, game.priorities())
    {
    }

    void restart(const call_shape<Index>& shape) { m_shape = shape; }

    /// Above the base case a search costs as much as a recursive call, and only the two together
    /// are sure to make a big step.
    bool repeats() const { return is_base_case(); }

    span<const Index> dominion()
    {
        if (is_base_case())
            return single_counter_dominion();
        const span<const Index> vertices(m_shape.top.begin(), m_shape.below_top.end());
        return m_measures.dominion(vertices, m_shape.seeker,
                                   dominion_bound(m_shape.vertices, m_shape.priorities - 1));
    }

private:
    bool is_base_case() const { return m_shape.priorities <= 3; }

    /// Three priorities are solved by one counter in O(m n). Doubling its bound charges O(m) to
    /// each vertex that is found, and yields the strategy of the player who avoids the top.
    span<const Index> single_counter_dominion()
    {
        for (std::size_t bound = 2;; bound *= 2)
        {
            const auto found = dominion_below_top(m_game, m_shape, m_measures, bound);
            if (!found.empty() || bound >= m_game.size() || m_shape.priorities == 2)
                return found;
        }
    }

    parity_game<Index>& m_game;
    bounded_measures<Index> m_measures;
    call_shape<Index> m_shape;
};

template <class Index>
using big_step = dominion_recursion<Index, big_step_finder<Index>>;

} // namespace boost::graph::games::detail

#endif
