// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_IO_HOA_READER_HPP
#define BOOST_GRAPH_GAMES_IO_HOA_READER_HPP

#include <boost/graph/games/detail/hoa/fill_graph.hpp>
#include <boost/graph/games/detail/hoa/stream_parser.hpp>
#include <boost/graph/games/io/errors.hpp>
#include <boost/graph/games/io/hoa_automaton.hpp>
#include <boost/graph/games/io/hoa_header.hpp>

#include <istream>
#include <optional>
#include <utility>

namespace boost::graph::games
{

/// Reads a stream of automata in the HOA format, one by one. Aborted automata are skipped.
class hoa_reader
{
public:
    /// `in` must outlive the reader, which reads it in blocks and so may be ahead in it.
    explicit hoa_reader(std::istream& in, warning_handler on_warning = {})
        : m_parser(detail::text_source(in, std::move(on_warning)))
    {
    }

    /// The next automaton, or nothing at the end. Throws `parse_error`.
    std::optional<hoa_automaton> next()
    {
        if (auto automaton = m_parser.next())
            return hoa_automaton(std::move(*automaton));
        return std::nullopt;
    }

    /// Adds the next automaton to `g` as `read_hoa` does, or returns nothing at the end.
    template <class Graph, class StateSetMap, class EdgeSetMap, class LabelMap = dummy_property_map,
              class NameMap = dummy_property_map>
    std::optional<hoa_header> next(Graph& g, StateSetMap state_sets, EdgeSetMap edge_sets,
                                   LabelMap label = LabelMap(), NameMap name = NameMap())
    {
        auto automaton = m_parser.next();
        if (!automaton)
            return std::nullopt;
        detail::hoa::fill_graph(*automaton, g, state_sets, edge_sets, label, name);
        return std::move(automaton->header);
    }

private:
    detail::hoa::stream_parser m_parser;
};

/// Reads a stream that holds exactly one automaton. Throws `parse_error`.
inline hoa_automaton read_hoa(std::istream& in, warning_handler on_warning = {})
{
    return hoa_automaton(
        detail::hoa::stream_parser(detail::text_source(in, std::move(on_warning))).only());
}

/// Adds the automaton to `g`, its states in the order of their numbers. Bad input leaves `g` and
/// the maps untouched.
template <class Graph, class StateSetMap, class EdgeSetMap, class LabelMap = dummy_property_map,
          class NameMap = dummy_property_map>
hoa_header read_hoa(std::istream& in, Graph& g, StateSetMap state_sets, EdgeSetMap edge_sets,
                    LabelMap label = LabelMap(), NameMap name = NameMap(),
                    warning_handler on_warning = {})
{
    auto automaton =
        detail::hoa::stream_parser(detail::text_source(in, std::move(on_warning))).only();
    detail::hoa::fill_graph(automaton, g, state_sets, edge_sets, label, name);
    return std::move(automaton.header);
}

} // namespace boost::graph::games

#endif
