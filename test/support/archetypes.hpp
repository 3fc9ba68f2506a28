// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_ARCHETYPES_HPP
#define GRAPH_GAMES_TEST_SUPPORT_ARCHETYPES_HPP

#include <boost/graph/games/visitors.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <utility>
#include <vector>

// Types that offer what the documented concepts require, and nothing more.

namespace support::archetype
{

/// Has no order, no hash and no conversion.
template <class Tag>
struct descriptor
{
    std::size_t secret = 0;

    friend bool operator==(descriptor a, descriptor b) { return a.secret == b.secret; }
    friend bool operator!=(descriptor a, descriptor b) { return a.secret != b.secret; }
};

using vertex = descriptor<struct vertex_tag>;
using edge = descriptor<struct edge_tag>;

/// Counts upwards. Goes forwards only, and returns by value.
template <class Value>
class iterator
    : public boost::iterator_facade<iterator<Value>, Value, boost::forward_traversal_tag, Value>
{
public:
    iterator() = default;
    explicit iterator(std::size_t position) : m_position(position) {}

private:
    friend class boost::iterator_core_access;

    Value dereference() const { return Value{m_position}; }
    bool equal(const iterator& other) const { return m_position == other.m_position; }
    void increment() { ++m_position; }

    std::size_t m_position = 0;
};

/// A VertexListGraph and IncidenceGraph without member types. It cannot be copied.
struct graph
{
    explicit graph(const std::vector<std::vector<std::size_t>>& successors)
    {
        for (std::size_t v = 0; v < successors.size(); ++v)
        {
            for (const std::size_t w : successors[v])
                ends.emplace_back(vertex{v}, vertex{w});
            offsets.push_back(ends.size());
        }
    }

    graph(const graph&) = delete;

    std::vector<std::size_t> offsets{0};
    std::vector<std::pair<vertex, vertex>> ends;
};

inline std::size_t num_vertices(const graph& g)
{
    return g.offsets.size() - 1;
}

inline auto vertices(const graph& g)
{
    return std::pair(iterator<vertex>(0), iterator<vertex>(num_vertices(g)));
}

inline auto out_edges(vertex v, const graph& g)
{
    return std::pair(iterator<edge>(g.offsets[v.secret]), iterator<edge>(g.offsets[v.secret + 1]));
}

inline std::size_t out_degree(vertex v, const graph& g)
{
    return g.offsets[v.secret + 1] - g.offsets[v.secret];
}

inline vertex source(edge e, const graph& g)
{
    return g.ends[e.secret].first;
}
inline vertex target(edge e, const graph& g)
{
    return g.ends[e.secret].second;
}

/// Has `get` only, which returns by value. It has no default constructor and no assignment.
template <class Value, class Key = vertex>
class readable_map
{
public:
    using key_type = Key;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;

    explicit readable_map(std::vector<Value> values) : m_values(std::move(values)) {}

    friend Value get(const readable_map& map, Key key) { return map.m_values.at(key.secret); }

private:
    const std::vector<Value> m_values;
};

/// Has `put` only. It has no default constructor and no assignment.
template <class Value>
class writable_map
{
public:
    using key_type = vertex;
    using value_type = Value;
    using reference = void;
    using category = boost::writable_property_map_tag;

    explicit writable_map(std::vector<Value>& values) : m_values(values) {}

    friend void put(const writable_map& map, vertex key, const Value& value)
    {
        map.m_values.at(key.secret) = value;
    }

private:
    std::vector<Value>& m_values;
};

/// The integers from `first` up to `last`, as a range without a size.
struct marks
{
    std::size_t first = 0;
    std::size_t last = 0;

    iterator<std::size_t> begin() const { return iterator<std::size_t>(first); }
    iterator<std::size_t> end() const { return iterator<std::size_t>(last); }
};

/// Has the events without deriving from `default_game_visitor`. It has no default constructor and
/// no assignment.
struct visitor
{
    template <class VertexRange>
    void dominion_found(boost::graph::games::player /*winner*/, const VertexRange& /*vertices*/,
                        const graph& /*g*/)
    {
    }

    template <class VertexRange>
    void component_found(const VertexRange& /*vertices*/, const graph& /*g*/)
    {
    }

    void progress(const boost::graph::games::solver_progress& /*state*/) { ++calls; }

    int& calls;
};

} // namespace support::archetype

template <>
struct boost::graph_traits<support::archetype::graph>
{
    using vertex_descriptor = support::archetype::vertex;
    using edge_descriptor = support::archetype::edge;
    using vertex_iterator = support::archetype::iterator<vertex_descriptor>;
    using out_edge_iterator = support::archetype::iterator<edge_descriptor>;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    struct traversal_category : vertex_list_graph_tag, incidence_graph_tag
    {
    };

    static vertex_descriptor null_vertex() { return {static_cast<std::size_t>(-1)}; }
};

#endif
