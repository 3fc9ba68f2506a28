// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_VISITOR_MONITOR_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_VISITOR_MONITOR_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/core/monitor.hpp>
#include <boost/graph/games/visitors.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// Tells the user's visitor of the work that is counted, from its construction on.
template <class Visitor>
class visitor_meter : public work_meter
{
public:
    visitor_meter(Visitor visitor, std::size_t vertices) : m_visitor(std::move(visitor))
    {
        if constexpr (std::is_convertible_v<Visitor&, visitor_threads>)
            set_team(visitor_threads(m_visitor).team);
        report_size(vertices);
    }

    void report_size(std::size_t vertices)
    {
        m_progress.vertices = vertices;
        report();
    }

    /// The same for the next report.
    void grow_to(std::size_t vertices) { m_progress.vertices = vertices; }

    /// Reports the final counts. The outputs are written after this.
    void finish()
    {
        m_progress.solved_vertices = m_progress.vertices;
        report();
    }

protected:
    Visitor m_visitor;
    solver_progress m_progress;

private:
    void report() final
    {
        m_progress.edge_visits = edge_visits();
        m_visitor.progress(std::as_const(m_progress));
    }
};

/// Passes an engine's events on too, in terms of the user's vertices. The visitor neither sees nor
/// counts those that the engine has added.
template <class IndexedGraph, class Visitor>
class visitor_monitor final : public visitor_meter<Visitor>,
                              public monitor<typename IndexedGraph::index_type>
{
    using graph_type = typename IndexedGraph::graph_type;
    using index_type = typename IndexedGraph::index_type;
    using vertex_type = typename IndexedGraph::vertex_type;

    BOOST_CONCEPT_ASSERT((GameVisitorConcept<Visitor, graph_type>));

public:
    visitor_monitor(const IndexedGraph& graph, Visitor visitor)
        : visitor_meter<Visitor>(std::move(visitor), graph.size()), monitor<index_type>(
                                                                        static_cast<work_meter&>(
                                                                            *this)),
          m_graph(graph)
    {
    }

    void dominion_found([[maybe_unused]] player winner,
                        [[maybe_unused]] span<const index_type> vertices) override
    {
        if constexpr (listens)
            if (const auto shown = given_among(vertices); !shown.empty())
            {
                this->m_progress.solved_vertices += shown.size();
                this->m_visitor.dominion_found(winner, descriptors(shown), m_graph.graph());
            }
    }

    void component_found([[maybe_unused]] span<const index_type> vertices) override
    {
        if constexpr (listens)
            if (const auto shown = given_among(vertices); !shown.empty())
                this->m_visitor.component_found(descriptors(shown), m_graph.graph());
    }

    void solved([[maybe_unused]] span<const index_type> vertices) override
    {
        if constexpr (listens)
            this->m_progress.solved_vertices += given_among(vertices).size();
    }

private:
    static constexpr bool listens = !std::is_same_v<Visitor, default_game_visitor>;

    struct vertex_at
    {
        decltype(auto) operator()(index_type v) const { return graph->vertex(v); }
        const IndexedGraph* graph = nullptr;
    };

    span<const index_type> given_among(span<const index_type> vertices)
    {
        const auto is_given = [size = m_graph.size()](index_type v) { return v < size; };
        if (std::all_of(vertices.begin(), vertices.end(), is_given))
            return vertices;
        m_given.clear();
        std::copy_if(vertices.begin(), vertices.end(), std::back_inserter(m_given), is_given);
        return m_given;
    }

    auto descriptors(span<const index_type> vertices)
    {
        using range = iterator_range<const vertex_type*>;
        if constexpr (is_explored<IndexedGraph>) // States may be large.
            return boost::make_iterator_range(
                boost::make_transform_iterator(vertices.begin(), vertex_at{&m_graph}),
                boost::make_transform_iterator(vertices.end(), vertex_at{&m_graph}));
        else if constexpr (is_compact_arena<graph_type>) // Its vertices are their own numbers.
            return range(vertices.begin(), vertices.end());
        else
        {
            m_descriptors.clear();
            for (const index_type v : vertices)
                m_descriptors.push_back(m_graph.vertex(v));
            return range(m_descriptors.data(), m_descriptors.data() + m_descriptors.size());
        }
    }

    const IndexedGraph& m_graph;
    std::vector<index_type> m_given;
    std::vector<vertex_type> m_descriptors;
};

} // namespace boost::graph::games::detail

#endif
