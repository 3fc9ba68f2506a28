// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_ON_EDGES_HPP
#define BOOST_GRAPH_GAMES_ON_EDGES_HPP

#include <utility>

namespace boost::graph::games
{

namespace detail
{

template <class MarkMap>
struct on_edges_map
{
    MarkMap marks;
};

/// Looks through `on_edges`.
template <class MarkMap>
struct mark_traits
{
    using map_type = MarkMap;
    static constexpr bool is_on_edges = false;
    static const MarkMap& map(const MarkMap& marks) { return marks; }
};

template <class MarkMap>
struct mark_traits<on_edges_map<MarkMap>>
{
    using map_type = MarkMap;
    static constexpr bool is_on_edges = true;
    static const MarkMap& map(const on_edges_map<MarkMap>& wrapped) { return wrapped.marks; }
};

} // namespace detail

/// Says that the keys of a map of requests or grants are edges, and not vertices.
template <class MarkMap>
detail::on_edges_map<MarkMap> on_edges(MarkMap marks)
{
    return {std::move(marks)};
}

} // namespace boost::graph::games

#endif
