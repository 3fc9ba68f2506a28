// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_BASIC_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_BASIC_HPP

#include <boost/graph/games/detail/streett/streett_search.hpp>

namespace boost::graph::games::detail
{

/// Emerson and Lei's method: after each round of deletions, all SCCs of the set are found anew.
struct basic_method
{
    template <class Index>
    static void solve(streett_search<Index>& search)
    {
        search.run([&search] { search.split_into_components(search.candidates().members()); });
    }
};

} // namespace boost::graph::games::detail

#endif
