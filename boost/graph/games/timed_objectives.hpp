// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_TIMED_OBJECTIVES_HPP
#define BOOST_GRAPH_GAMES_TIMED_OBJECTIVES_HPP

#include <utility>

namespace boost::graph::games
{

/// What `reaching` returns.
template <class VertexSetMap>
struct reaching_objective
{
    VertexSetMap locations;
};

/// What `avoiding` returns.
template <class VertexSetMap>
struct avoiding_objective
{
    VertexSetMap locations;
};

/// The objective of a timed game in which Even must come to one of the `locations`.
template <class VertexSetMap>
reaching_objective<VertexSetMap> reaching(VertexSetMap locations)
{
    return {std::move(locations)};
}

/// The objective of a timed game in which Even must keep out of the `locations`.
template <class VertexSetMap>
avoiding_objective<VertexSetMap> avoiding(VertexSetMap locations)
{
    return {std::move(locations)};
}

} // namespace boost::graph::games

#endif
