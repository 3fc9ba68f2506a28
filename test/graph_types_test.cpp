// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/parity_games.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/games/solve_parity_game.hpp>
#include <boost/graph/games/verify_parity_solution.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(graph_types_test)

namespace games = boost::graph::games;
using support::plain_game;

/// Solves `g`, whose vertex v is `number(v)` in `game`, and compares with brute force.
template <class Graph, class Number, class OwnerMap, class PriorityMap, class... Index>
void check_with(const plain_game& game, const Graph& g, Number number, OwnerMap owner,
                PriorityMap priority, Index... index)
{
    using vertex = typename boost::graph_traits<Graph>::vertex_descriptor;
    std::map<vertex, games::player> winners;
    std::map<vertex, vertex> moves;
    const auto winner = boost::make_assoc_property_map(winners);
    const auto strategy = boost::make_assoc_property_map(moves);
    games::solve_parity_game(g, owner, priority, winner, strategy, index...);
    BOOST_REQUIRE_EQUAL(winners.size(), game.size());
    const std::vector<int> expected = support::brute_force_winners(game);
    for (const auto& [v, p] : winners)
    {
        BOOST_REQUIRE_EQUAL(static_cast<int>(p), expected[number(v)]);
        BOOST_REQUIRE((moves.at(v) == boost::graph_traits<Graph>::null_vertex()) ==
                      (expected[number(v)] != game.owner[number(v)]));
    }
    BOOST_REQUIRE(games::verify_parity_solution(g, owner, priority, winner, strategy, index...));
}

/// The same for a graph whose descriptors are the numbers, with exterior properties.
template <class Graph, class... Index>
void check(const plain_game& game, const Graph& g, Index... index)
{
    check_with(
        game, g, [](std::size_t v) { return v; }, game.owner.data(), game.priority.data(),
        index...);
}

template <class Check>
void for_each_game(Check check_game)
{
    check_game(support::paper_figure_1());
    for (unsigned seed = 0; seed < 40; ++seed)
    {
        std::mt19937 random(seed);
        check_game(support::random_game(random, seed % 7, 4));
    }
}

template <class Graph>
Graph build(const plain_game& game)
{
    const auto edges = game.edges();
    return Graph(edges.begin(), edges.end(), game.size());
}

BOOST_AUTO_TEST_CASE(numbered_graphs_with_exterior_properties)
{
    for_each_game(
        [](const plain_game& game)
        {
            const auto edges = game.edges();
            check(game, build<boost::adjacency_list<>>(game));
            check(game, build<boost::adjacency_matrix<>>(game));
            check(game, boost::compressed_sparse_row_graph<>(boost::edges_are_sorted, edges.begin(),
                                                             edges.end(), game.size()));
            check(game, build<games::basic_compact_arena<std::uint64_t>>(game));
        });
}

BOOST_AUTO_TEST_CASE(an_undirected_edge_goes_both_ways)
{
    for_each_game(
        [](plain_game game)
        {
            const auto g =
                build<boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>>(game);
            for (const auto& [v, w] : game.edges())
                game.successors[w].push_back(static_cast<std::uint32_t>(v));
            for (auto& list : game.successors)
            {
                std::sort(list.begin(), list.end());
                list.erase(std::unique(list.begin(), list.end()), list.end());
            }
            check(game, g);
        });
}

struct position
{
    std::size_t number = 0;
    bool odd_moves = false;
    unsigned char priority = 0;
};

template <class Graph>
void check_bundled(const plain_game& game)
{
    Graph g;
    std::vector<void*> made;
    for (std::size_t v = 0; v < game.size(); ++v)
        made.push_back(
            add_vertex({v, game.owner[v] == 1, static_cast<unsigned char>(game.priority[v])}, g));
    for (const auto& [v, w] : game.edges())
        add_edge(made[v], made[w], g);
    check_with(
        game, g, [&g](void* v) { return g[v].number; }, get(&position::odd_moves, g),
        get(&position::priority, g), get(&position::number, g));
}

BOOST_AUTO_TEST_CASE(node_storage_with_bundled_properties)
{
    for_each_game(check_bundled<
                  boost::adjacency_list<boost::listS, boost::listS, boost::directedS, position>>);
    for_each_game(
        check_bundled<
            boost::adjacency_list<boost::setS, boost::setS, boost::bidirectionalS, position>>);
}

BOOST_AUTO_TEST_CASE(directed_graph_has_its_own_index)
{
    const plain_game game = support::paper_figure_1();
    boost::directed_graph<> g(game.size());
    for (const auto& [v, w] : game.edges())
        add_edge(vertex(v, g), vertex(w, g), g);
    const auto index = get(boost::vertex_index, g);
    check_with(
        game, g, [&index](void* v) { return index[v]; },
        boost::make_iterator_property_map(game.owner.begin(), index),
        boost::make_iterator_property_map(game.priority.begin(), index));
}

using interior = boost::property<boost::vertex_color_t, games::player,
                                 boost::property<boost::vertex_priority_t, long>>;
using bidirectional =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, interior,
                          boost::property<boost::edge_index_t, std::size_t>>;

BOOST_AUTO_TEST_CASE(reverse_graph_with_interior_properties)
{
    for_each_game(
        [](const plain_game& game)
        {
            bidirectional g(game.size());
            for (const auto& [v, w] : game.edges())
                add_edge(w, v, g);
            for (std::size_t v = 0; v < game.size(); ++v)
            {
                put(boost::vertex_color, g, v, static_cast<games::player>(game.owner[v]));
                put(boost::vertex_priority, g, v, game.priority[v]);
            }
            check_with(
                game, boost::make_reverse_graph(g), [](std::size_t v) { return v; },
                get(boost::vertex_color, g), get(boost::vertex_priority, g));
        });
}

struct is_odd_number
{
    bool operator()(std::size_t v) const { return v % 2 == 1; }
};

BOOST_AUTO_TEST_CASE(views_hide_the_other_vertices)
{
    for_each_game(
        [](const plain_game& game)
        {
            // Vertex v of the game is 2 v + 1. The others would be an escape for everyone.
            boost::subgraph<bidirectional> root(2 * game.size());
            auto& child = root.create_subgraph();
            for (std::size_t v = 0; v < game.size(); ++v)
            {
                add_vertex(2 * v + 1, child);
                add_edge(2 * v + 1, 2 * v, root);
            }
            for (const auto& [v, w] : game.edges())
                add_edge(2 * v + 1, 2 * w + 1, root);
            check(game, child, boost::identity_property_map());

            const auto at_half = [](const std::vector<int>& values)
            {
                return boost::make_function_property_map<std::size_t>([&values](std::size_t v)
                                                                      { return values[v / 2]; });
            };
            check_with(
                game, boost::make_filtered_graph(root.m_graph, boost::keep_all(), is_odd_number()),
                [](std::size_t v) { return v / 2; }, at_half(game.owner), at_half(game.priority));
        });
}

BOOST_AUTO_TEST_CASE(index_maps_may_have_gaps_but_no_repeats)
{
    const plain_game game = support::paper_figure_1();
    const auto g = build<boost::adjacency_list<>>(game);
    for (const long long spacing : {3LL, 1000000000000LL})
    {
        std::vector<long long> index;
        for (long long v = 10; v > 0; --v)
            index.push_back(v * spacing);
        check(game, g, index.data());
        index[4] = index[7];
        BOOST_CHECK_THROW(check(game, g, index.data()), games::bad_vertex_value);
        index[4] = -1;
        BOOST_CHECK_THROW(check(game, g, index.data()), games::bad_vertex_value);
    }
}

BOOST_AUTO_TEST_CASE(compact_arena_is_a_bgl_graph)
{
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<games::compact_arena>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<games::compact_arena>));
    using edge_list = std::vector<std::pair<std::size_t, std::size_t>>;
    const edge_list unsorted{{3, 0}, {1, 2}, {3, 3}, {1, 1}};
    const games::compact_arena g(unsorted.begin(), unsorted.end(), 5);
    edge_list listed;
    for (const auto e : boost::make_iterator_range(edges(g)))
    {
        BOOST_TEST(get(boost::edge_index, g, e) == listed.size());
        listed.emplace_back(source(e, g), target(e, g));
    }
    BOOST_CHECK(listed == edge_list({{1, 2}, {1, 1}, {3, 0}, {3, 3}}));
    BOOST_TEST(out_degree(3, g) == 2U);
    BOOST_TEST(*adjacent_vertices(1, g).first == 2U);

    BOOST_CHECK_THROW(games::compact_arena(unsorted.begin(), unsorted.end(), 3), boost::bad_graph);
    BOOST_CHECK_THROW(games::compact_arena({0, 1}, {1}), boost::bad_graph);
    BOOST_CHECK_THROW(games::compact_arena({0, 2, 1}, {0}), boost::bad_graph);
    BOOST_CHECK_THROW(games::compact_arena({0, 1}, {0, 0}), boost::bad_graph);
}

BOOST_AUTO_TEST_SUITE_END()
