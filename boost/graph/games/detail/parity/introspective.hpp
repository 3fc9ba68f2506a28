// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_PARITY_INTROSPECTIVE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_PARITY_INTROSPECTIVE_HPP

#include <boost/graph/games/detail/parity/hierarchical.hpp>
#include <boost/graph/games/detail/parity/local_search.hpp>
#include <boost/graph/games/detail/parity/tangle_learning.hpp>
#include <boost/graph/games/detail/parity/zielonka.hpp>

#include <cstdint>

namespace boost::graph::games::detail
{

/// The default method. Three methods take turns under a budget that doubles, and each goes on from
/// what the others have settled. Once the hierarchical method has joined it gets a fixed share of
/// all work, so the whole takes a constant times as long as that method would alone.
template <class Index>
class introspective
{
public:
    explicit introspective(parity_game<Index>& game) : m_game(game) {}

    void solve()
    {
        basic_zielonka<Index, local_search<Index>> classical(m_game);
        const auto run_classical = [&classical] { classical.solve(); };
        const std::uint64_t pass = m_game.graph().num_edges() + m_game.graph().size();
        if (finishes_within((has_few_priorities() ? 32 : 2) * pass, run_classical))
            return;
        tangle_learning<Index> tangles(m_game);
        const auto run_tangles = [&tangles] { tangles.solve(); };
        const auto run_hierarchical = [this] { hierarchical<Index>(m_game).solve(); };
        for (std::uint64_t budget = 64 * pass;; budget *= 2)
        {
            // Its bound is n^2 at best, so waiting for that much work costs nothing in the worst
            // case.
            const bool joins = budget / m_game.size() >= m_game.size() / 16;
            if (joins &&
                finishes_within(has_few_priorities() ? budget : budget / 16, run_hierarchical))
                return;
            if (finishes_within(budget, run_tangles) || finishes_within(budget, run_classical))
                return;
        }
    }

private:
    /// With many, tangle learning is the better bet, and the hierarchical bound is a weak one.
    bool has_few_priorities() const
    {
        return m_game.empty() || m_game.priority(m_game.by_priority()[0]) <= 8;
    }

    template <class Method>
    bool finishes_within(std::uint64_t budget, const Method& method)
    {
        if (m_game.meter().run_within(budget, method))
            return true;
        m_game.resume();
        return m_game.empty();
    }

    parity_game<Index>& m_game;
};

} // namespace boost::graph::games::detail

#endif
