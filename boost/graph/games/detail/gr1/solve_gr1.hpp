// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_GR1_SOLVE_GR1_HPP
#define BOOST_GRAPH_GAMES_DETAIL_GR1_SOLVE_GR1_HPP

#include <boost/graph/games/detail/gr1/counter_reduction.hpp>
#include <boost/graph/games/detail/gr1/gr1_game.hpp>
#include <boost/graph/games/detail/gr1/nested_fixpoints.hpp>
#include <boost/graph/games/detail/product/product_graph.hpp>
#include <boost/graph/games/detail/product/strategy_machine.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::graph::games::detail
{

/// The strategy of `p` that `method` has found, on the vertices and edges that were given.
template <class Index, class Method>
strategy_machine unfold_strategy(const gr1_game<Index>& game, const Method& method, player p)
{
    using state = typename gr1_game<Index>::state;
    const auto after = [&](const state& from, Index to)
    {
        const state next = method.next(from, to);
        return to < game.given_size() ? next : method.next(next, game.successors()[to][0]);
    };

    strategy_machine machine;
    product_graph<Index, std::uint64_t> plays({game.given_size(), method.memory_size(p)},
                                              game.meter());
    machine.starts = plays.cover(
        game.given_size(), [&](Index v) { return game.winner(v) == p; },
        [&](Index v) { return method.start(v); },
        [&](const state& s, auto add)
        {
            auto allowed = game.successors()[s.first];
            std::size_t choice = strategy_machine::every_edge;
            if (game.owner(s.first) == p)
            {
                const Index* move = std::find(allowed.begin(), allowed.end(), method.move(s));
                choice = static_cast<std::size_t>(move - allowed.begin());
                game.meter().visit_edges(choice);
                allowed = {move, move + 1};
            }
            machine.states.push_back({static_cast<std::size_t>(s.first), s.second, choice});
            for (const Index w : allowed)
                add(after(s, w));
        });
    machine.plays = plays.release_edges();
    return machine;
}

/// The work that the fixpoints may do for each vertex and edge of the full product. That is about
/// what the reduction would cost at the least, so running them first keeps its bound.
inline constexpr double default_gr1_patience = 64;

template <class Index>
std::uint64_t fixpoint_budget(const gr1_game<Index>& game, double patience)
{
    const auto size = static_cast<double>(game.size() + game.successors().num_entries());
    const double budget = patience * size * static_cast<double>(game.goals(player::even).count()) *
                          static_cast<double>(game.goals(player::odd).count());
    return static_cast<std::uint64_t>(std::min(budget, 0x1p62));
}

/// Finds the winners, and the strategies that are not null: by the fixpoints, which are faster on
/// most games and need no product, or else by the reduction, which has the better bound.
template <class Index>
void solve_gr1(gr1_game<Index>& game, double patience, strategy_machine* controller,
               strategy_machine* counter_strategy)
{
    const auto unfold_strategies = [&](const auto& method)
    {
        if (controller != nullptr)
            *controller = unfold_strategy(game, method, player::even);
        if (counter_strategy != nullptr)
            *counter_strategy = unfold_strategy(game, method, player::odd);
    };
    {
        nested_fixpoints<Index> fixpoints(game,
                                          controller != nullptr || counter_strategy != nullptr);
        if (game.meter().run_within(fixpoint_budget(game, patience), [&] { fixpoints.solve(); }))
            return unfold_strategies(fixpoints);
    }
    counter_reduction<Index> reduction(game);
    reduction.solve();
    unfold_strategies(reduction);
}

} // namespace boost::graph::games::detail

#endif
