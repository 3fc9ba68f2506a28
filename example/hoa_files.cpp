// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/io/hoa.hpp>

#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace games = boost::graph::games;

// tag::types[]
struct state
{
    std::vector<int> sets;
};

struct transition
{
    std::vector<int> sets;
    std::string label;
};

using automaton_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, state, transition>;
// end::types[]

void list_stream()
{
    // tag::stream[]
    std::ifstream file("data/lamp.hoa", std::ios::binary);
    games::hoa_reader reader(file);
    while (const auto automaton = reader.next())
        std::cout << automaton->header().name << ": " << automaton->header().acceptance << '\n';
    // end::stream[]
}

void list_edges()
{
    // tag::compact[]
    std::ifstream file("data/mutex.hoa", std::ios::binary);
    const games::hoa_automaton automaton = games::read_hoa(file);
    const games::compact_arena& g = automaton.graph();
    for (auto [e, end] = out_edges(0, g); e != end; ++e)
        std::cout << automaton.name(0) << " [" << automaton.label(*e) << "] "
                  << automaton.name(target(*e, g)) << '\n';
    // end::compact[]
}

void edit_and_write()
{
    // tag::edit[]
    std::ifstream file("data/mutex.hoa", std::ios::binary);
    automaton_graph g;
    const auto state_sets = get(&state::sets, g);
    const auto edge_sets = get(&transition::sets, g);
    const auto label = get(&transition::label, g);
    games::hoa_header header = games::read_hoa(file, g, state_sets, edge_sets, label);

    remove_edge(1, 3, g);
    header.name = "the second process cannot overtake";
    games::write_hoa(std::cout, header, g, state_sets, edge_sets, label);
    // end::edit[]
}

int main()
{
    list_stream();
    list_edges();
    edit_and_write();
}
