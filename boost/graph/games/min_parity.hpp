// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_MIN_PARITY_HPP
#define BOOST_GRAPH_GAMES_MIN_PARITY_HPP

#include <utility>

namespace boost::graph::games
{

namespace detail
{

template <class PriorityMap>
struct min_parity_map
{
    PriorityMap priority;
};

/// Looks through `min_parity`.
template <class PriorityMap>
struct priority_traits
{
    using map_type = PriorityMap;
    static constexpr bool lowest_decides = false;
    static const PriorityMap& map(const PriorityMap& priority) { return priority; }
};

template <class PriorityMap>
struct priority_traits<min_parity_map<PriorityMap>>
{
    using map_type = PriorityMap;
    static constexpr bool lowest_decides = true;
    static const PriorityMap& map(const min_parity_map<PriorityMap>& wrapped)
    {
        return wrapped.priority;
    }
};

} // namespace detail

/// Marks a priority map: the lowest priority that is seen infinitely often decides a play.
template <class PriorityMap>
detail::min_parity_map<PriorityMap> min_parity(PriorityMap priority)
{
    return {std::move(priority)};
}

} // namespace boost::graph::games

#endif
