// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_IO_TIMED_STRATEGY_HPP
#define BOOST_GRAPH_GAMES_IO_TIMED_STRATEGY_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/games/detail/front/exploration/explorable.hpp>
#include <boost/graph/games/detail/front/file_values.hpp>
#include <boost/graph/games/detail/strategy_file/timed_drawing.hpp>
#include <boost/graph/games/detail/strategy_file/timed_json.hpp>
#include <boost/graph/games/timed_strategy.hpp>
#include <boost/property_map/property_map.hpp>

#include <ostream>
#include <string>

namespace boost::graph::games
{

namespace detail
{

/// The result refers to all arguments.
template <class Graph, class NameMap, class LabelMap>
timed_outline outline_of(const timed_strategy<Graph>& strategy, const NameMap& name,
                         const LabelMap& label)
{
    BOOST_CONCEPT_ASSERT((TextMapConcept<NameMap, vertex_of<Graph>, Graph>));
    BOOST_CONCEPT_ASSERT((TextMapConcept<LabelMap, edge_of<Graph>, Graph>));
    const timed_record<Graph>& game = timed_access::record_of(strategy);
    timed_outline outline(game.system, timed_access::rules_of(strategy), game.clock_names);
    outline.name_of = [&](location_number l)
    {
        const std::string text = detail::text_at(name, game.locations[l], *game.graph);
        return text.empty() ? std::to_string(detail::name_of(*game.graph, default_index(),
                                                             game.locations[l], l))
                            : text;
    };
    outline.label_of = [&](location_number l, edge_number e)
    { return detail::text_at(label, game.edge(l, e), *game.graph); };
    return outline;
}

} // namespace detail

/// Writes `strategy` as JSON, which a program in any language can follow. `name` gives a text for
/// a vertex, and `label` for an edge. Throws `std::ios_base::failure` if `out` fails.
template <class Graph, class NameMap = dummy_property_map, class LabelMap = dummy_property_map>
void write_timed_strategy(std::ostream& out, const timed_strategy<Graph>& strategy,
                          NameMap name = NameMap(), LabelMap label = LabelMap())
{
    detail::timed_json_writer(out, detail::outline_of(strategy, name, label)).write();
}

/// Draws `strategy` with its zones in Graphviz's DOT language. The opponent's edges are dashed.
template <class Graph, class NameMap = dummy_property_map, class LabelMap = dummy_property_map>
void write_timed_strategy_graphviz(std::ostream& out, const timed_strategy<Graph>& strategy,
                                   NameMap name = NameMap(), LabelMap label = LabelMap())
{
    detail::timed_drawing(out, detail::outline_of(strategy, name, label)).write();
}

} // namespace boost::graph::games

#endif
