// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_IO_PGSOLVER_WRITER_HPP
#define BOOST_GRAPH_GAMES_IO_PGSOLVER_WRITER_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/vertex_values.hpp>
#include <boost/graph/games/detail/io/file_values.hpp>
#include <boost/graph/games/detail/io/text_sink.hpp>

#include <ostream>
#include <string>

namespace boost::graph::games
{

/// Writes a game in PGSolver's format, with the values of `index` as ids.
template <class Graph, class OwnerMap, class PriorityMap, class NameMap = dummy_property_map,
          class IndexMap = detail::default_index>
void write_pgsolver(std::ostream& out, const Graph& g, OwnerMap owner, PriorityMap priority,
                    NameMap name = NameMap(), IndexMap index = IndexMap())
{
    static_assert(!detail::priority_traits<PriorityMap>::lowest_decides,
                  "a PGSolver file cannot say that the lowest priority decides: pass the map "
                  "without min_parity, and tell the file's reader");
    BOOST_CONCEPT_ASSERT((GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((PlayerMapConcept<OwnerMap, Graph>));
    BOOST_CONCEPT_ASSERT((PriorityMapConcept<PriorityMap, Graph>));
    BOOST_CONCEPT_ASSERT((detail::TextMapConcept<NameMap>));

    const auto graph = detail::index_graph(g, index);
    using index_type = typename decltype(graph)::index_type;
    const detail::vertex_ids ids(graph, index);
    const auto owners = detail::read_players(graph, owner, "owner");
    const auto priorities = detail::read_plain_priorities(graph, priority);
    for (index_type v = 0; v < graph.size(); ++v)
        if (detail::text_at(name, graph.vertex(v)).find_first_of("\"\r") != std::string::npos)
            graph.reject(v, "a PGSolver name cannot hold '\"' or a carriage return");

    detail::text_sink text(out);
    text << "parity " << ids.highest() << ";\n";
    for (index_type v = 0; v < graph.size(); ++v)
    {
        text << ids[v] << ' ' << priorities[v] << ' ' << static_cast<int>(owners[v]);
        char separator = ' ';
        for (const index_type w : graph.successors()[v])
        {
            text << separator << ids[w];
            separator = ',';
        }
        if (const std::string label = detail::text_at(name, graph.vertex(v)); !label.empty())
            text << " \"" << label << '"';
        text << ";\n";
    }
    text.flush();
}

} // namespace boost::graph::games

#endif
