// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/zielonka_parity_game.hpp>

#include <iostream>
#include <vector>

namespace games = boost::graph::games;

// tag::visitor_class[]
struct reporter : games::default_game_visitor
{
    template <class Vertices, class Graph>
    void dominion_found(games::player winner, const Vertices& vertices, const Graph& /*g*/)
    {
        std::cout << (winner == games::player::even ? "Even wins" : "Odd wins");
        for (const auto v : vertices)
            std::cout << ' ' << v;
        std::cout << '\n';
    }
};
// end::visitor_class[]

// tag::concepts[]
template <class Graph, class OwnerMap>
std::size_t count_choices(const Graph& g, OwnerMap owner, games::player p)
{
    BOOST_CONCEPT_ASSERT((games::GameGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((games::PlayerMapConcept<OwnerMap, Graph>));
    std::size_t count = 0;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        if (static_cast<games::player>(get(owner, v)) == p && out_degree(v, g) > 1)
            ++count;
    return count;
}
// end::concepts[]

int main()
{
    // tag::arena[]
    const games::compact_arena g({0, 2, 3, 4}, {1, 2, 0, 2}); // 0 -> 1, 2   1 -> 0   2 -> 2
    std::cout << num_vertices(g) << " vertices, " << num_edges(g) << " edges\n";
    // end::arena[]

    // tag::player[]
    const games::player even = games::player::even;
    const std::vector<games::player> owner{even, games::opponent(even), even};
    std::cout << "vertex 1 belongs to player " << static_cast<int>(owner[1]) << '\n';
    // end::player[]

    // tag::count[]
    std::cout << count_choices(g, owner.data(), even) << " choice\n";
    // end::count[]

    std::vector<int> priority{2, 1, 3};
    std::vector<games::player> winner(3);
    // tag::visitor[]
    games::zielonka_parity_game(g, owner.data(), priority.data(), winner.data(),
                                boost::dummy_property_map(), get(boost::vertex_index, g),
                                reporter());
    // end::visitor[]

    // tag::error[]
    priority[1] = -4;
    try
    {
        games::zielonka_parity_game(g, owner.data(), priority.data(), winner.data());
    }
    catch (const games::bad_vertex_value& error)
    {
        std::cout << error.what() << '\n';
    }
    // end::error[]
}
