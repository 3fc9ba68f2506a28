// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_RECORD_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_TIMED_RECORD_HPP

#include <boost/graph/games/detail/core/timed_system.hpp>
#include <boost/graph/games/detail/front/exploration/edge_store.hpp>
#include <boost/graph/games/detail/front/state_table.hpp>

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// What has been read of a timed game, with the user's vertex for each location and the user's
/// edge for each edge.
template <class Graph>
struct timed_record : std::enable_shared_from_this<timed_record<Graph>>
{
    timed_record(std::shared_ptr<const Graph> given, std::vector<std::string> names,
                 std::optional<player> seeker)
        : graph(std::move(given)), clock_names(std::move(names)), system(clock_names.size(), seeker)
    {
    }

    /// The user's edge for `e`, which leaves `source`.
    edge_of<Graph> edge(location_number source, edge_number e) const
    {
        return edges.at(
            {e, system.rank(source, e), &locations[source], &locations[system.target(e)]},
            this->shared_from_this());
    }

    std::shared_ptr<const Graph> graph;
    std::vector<std::string> clock_names;
    timed_system system;
    state_table<vertex_of<Graph>> locations;
    edge_store<Graph> edges;
};

} // namespace boost::graph::games::detail

#endif
