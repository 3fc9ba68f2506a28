// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_CORE_IS_CYCLE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_CORE_IS_CYCLE_HPP

#include <boost/graph/games/detail/core/span.hpp>

#include <algorithm>

namespace boost::graph::games::detail
{

/// Whether a strongly connected component holds a cycle, given the successors of its first vertex.
template <class Index>
bool is_cycle(span<const Index> component, span<const Index> successors)
{
    return component.size() > 1 ||
           std::find(successors.begin(), successors.end(), component[0]) != successors.end();
}

} // namespace boost::graph::games::detail

#endif
