// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::example[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/fair_simulation.hpp>

#include <iostream>

namespace games = boost::graph::games;

struct state
{
    bool accepting = false;
};

struct transition
{
    char letter = 0;
};

using automaton =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, state, transition>;

int main()
{
    automaton alternating(2); // Accepts ababab...
    add_edge(0, 1, {'a'}, alternating);
    add_edge(1, 0, {'b'}, alternating);
    alternating[0].accepting = true;

    automaton often_a(2); // Accepts the words with infinitely many a.
    for (const std::size_t from : {0U, 1U})
    {
        add_edge(from, 1, {'a'}, often_a);
        add_edge(from, 0, {'b'}, often_a);
    }
    often_a[1].accepting = true;

    const auto letters = [](const automaton& g)
    { return games::on_edges(get(&transition::letter, g)); };
    const auto accepting = [](const automaton& g) { return get(&state::accepting, g); };

    for (const auto& [p, q] :
         games::fair_simulation(alternating, letters(alternating), accepting(alternating), often_a,
                                letters(often_a), accepting(often_a)))
        std::cout << "alternating " << p << " is simulated by often_a " << q << '\n';

    const bool converse =
        games::is_fairly_simulated(often_a, letters(often_a), accepting(often_a), 0, alternating,
                                   letters(alternating), accepting(alternating), 0);
    std::cout << "often_a 0 is " << (converse ? "" : "not ") << "simulated by alternating 0\n";
}
// end::example[]
