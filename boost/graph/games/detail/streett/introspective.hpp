// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_INTROSPECTIVE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_INTROSPECTIVE_HPP

#include <boost/graph/games/detail/streett/hierarchical.hpp>
#include <boost/graph/games/detail/streett/probing.hpp>

#include <cstdint>

namespace boost::graph::games::detail
{

/// The default. The cheap method and GoodComp take turns on the same candidate sets, with a budget
/// that doubles, so each keeps what the other has solved and the total stays within a constant
/// factor of GoodComp's bound.
struct introspective_method
{
    /// Enough for the cheap method on everyday inputs, in passes over the input.
    static constexpr std::uint64_t first_budget = 16;

    template <class Index>
    static void solve(streett_search<Index>& search)
    {
        const arena<Index>& input = search.graph().input();
        const std::uint64_t size =
            1 + input.num_edges() + input.size() + search.graph().marks().num_marks();
        take_turns(search, first_budget * size);
    }

    template <class Index>
    static void take_turns(streett_search<Index>& search, std::uint64_t budget)
    {
        work_meter& meter = search.graph().meter();
        probing_splitter<Index> cheap(search);
        level_splitter<Index> hierarchical(search);
        for (bool is_cheap_turn = true;; is_cheap_turn = !is_cheap_turn)
        {
            const auto split = [&] { is_cheap_turn ? cheap.split() : hierarchical.split(); };
            if (meter.run_within(budget, [&] { search.run(split); }))
                return;
            meter.step(0); // Passes the interruption on if a caller's budget is used up.
            if (!is_cheap_turn)
                budget *= 2;
        }
    }
};

} // namespace boost::graph::games::detail

#endif
