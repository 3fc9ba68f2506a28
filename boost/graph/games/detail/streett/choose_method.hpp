// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_CHOOSE_METHOD_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_CHOOSE_METHOD_HPP

#include <boost/graph/games/detail/streett/basic.hpp>
#include <boost/graph/games/detail/streett/hierarchical.hpp>
#include <boost/graph/games/detail/streett/introspective.hpp>
#include <boost/graph/games/detail/streett/lasso_builder.hpp>
#include <boost/graph/games/detail/streett/lock_step.hpp>

namespace boost::graph::games::detail
{

enum class streett_method
{
    automatic,
    hierarchical,
    basic,
    lock_step
};

/// Finishes `search` by a method that is chosen at run time.
template <class Index>
void solve_by(streett_method method, streett_search<Index>& search)
{
    switch (method)
    {
    case streett_method::automatic:
        return introspective_method::solve(search);
    case streett_method::hierarchical:
        return hierarchical_method::solve(search);
    case streett_method::basic:
        return basic_method::solve(search);
    case streett_method::lock_step:
        return lock_step_method::solve(search);
    }
}

} // namespace boost::graph::games::detail

#endif
