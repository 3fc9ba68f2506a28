// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_STREETT_FRONT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_STREETT_FRONT_HPP

#include <boost/graph/games/detail/front/indexed_graph.hpp>
#include <boost/graph/games/detail/front/metered_arena.hpp>
#include <boost/graph/games/detail/front/read_marks.hpp>
#include <boost/graph/games/detail/front/vertex_values.hpp>
#include <boost/graph/games/detail/streett/streett_search.hpp>
#include <boost/graph/games/mark_concepts.hpp>

#include <utility>

namespace boost::graph::games::detail
{

/// The requirements that all functions on Streett objectives share.
template <class Graph, class RequestMap, class GrantMap, class Visitor = default_game_visitor>
struct StreettArgumentsConcept
{
    BOOST_CONCEPT_ASSERT((GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((MarkMapConcept<RequestMap, Graph>));
    BOOST_CONCEPT_ASSERT((MarkMapConcept<GrantMap, Graph>));
    BOOST_CONCEPT_ASSERT((GameVisitorConcept<Visitor, Graph>));
};

/// A Streett objective on the user's graph, solved by `Method` on construction.
template <class Method, class IndexedGraph, class Visitor>
class solved_streett
{
    using index_type = typename IndexedGraph::index_type;

public:
    template <class RequestMap, class GrantMap>
    solved_streett(Method /*method*/, const IndexedGraph& graph, const RequestMap& requests,
                   const GrantMap& grants, Visitor visitor, search_goal<index_type> goal = {})
        : m_marks(read_streett_marks(graph, requests, grants)), m_input(graph, std::move(visitor)),
          m_search(m_input.edges, m_marks, m_input.events, goal)
    {
        Method::solve(m_search);
    }

    const streett_search<index_type>& search() const { return m_search; }

    /// Reports the final counts. The outputs are written after this.
    void finish() { m_input.events.finish(); }

private:
    streett_marks m_marks;
    metered_arena<IndexedGraph, Visitor> m_input;
    streett_search<index_type> m_search;
};

/// The body of every function that has the signature of `solve_streett`.
template <class Method, class Graph, class RequestMap, class GrantMap, class WinningMap,
          class IndexMap, class Visitor>
void solve_streett_by(const Graph& g, const RequestMap& requests, const GrantMap& grants,
                      WinningMap& winning, IndexMap index, Visitor visitor)
{
    BOOST_CONCEPT_ASSERT((StreettArgumentsConcept<Graph, RequestMap, GrantMap, Visitor>));
    BOOST_CONCEPT_ASSERT((WritableVertexMapConcept<WinningMap, Graph>));
    const auto graph = index_graph(g, std::move(index));
    solved_streett solved(Method(), graph, requests, grants, std::move(visitor));
    solved.finish();
    write_values(graph, winning, [&solved](auto v) { return solved.search().is_winning(v); });
}

} // namespace boost::graph::games::detail

#endif
