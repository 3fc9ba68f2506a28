// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::example[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/solve_gr1_game.hpp>

#include <iostream>
#include <map>
#include <string>
#include <vector>

namespace games = boost::graph::games;
using games::player;

struct position
{
    std::string clients; // A letter for each client: (i)dle, (w)aiting or (u)sing the resource.
    player turn = player::odd; // The clients are Odd, and the arbiter is Even.
    std::vector<int> not_using;
    std::vector<int> not_waiting;
    player winner = player::odd;
};

struct event
{
    std::string name;
};

using game_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, position, event>;

// Builds the positions that can be reached from vertex 0, where both clients are idle.
game_graph make_game()
{
    game_graph g;
    std::map<std::pair<std::string, player>, std::size_t> known;
    const auto find = [&](const std::string& clients, player turn)
    {
        const auto [entry, is_new] = known.try_emplace({clients, turn}, num_vertices(g));
        if (is_new)
            add_vertex({clients, turn, {}, {}}, g);
        return entry->second;
    };
    for (std::size_t v = find("ii", player::odd); v < num_vertices(g); ++v)
    {
        const std::string now = g[v].clients;
        const player turn = g[v].turn;
        add_edge(v, find(now, opponent(turn)), {"-"}, g);
        for (const int client : {0, 1})
        {
            const auto place = static_cast<std::size_t>(client);
            const auto allow = [&](player who, char from, char to, const char* name)
            {
                std::string next = now;
                next[place] = to;
                if (turn == who && now[place] == from)
                    add_edge(v, find(next, opponent(turn)), {name + std::to_string(client)}, g);
            };
            allow(player::odd, 'i', 'w', "ask ");
            allow(player::odd, 'u', 'i', "release ");
            allow(player::odd, 'u', 'w', "renew ");
            if (now.find('u') == std::string::npos)
                allow(player::even, 'w', 'u', "grant ");
            if (now[place] != 'u')
                g[v].not_using.push_back(client);
            if (now[place] != 'w')
                g[v].not_waiting.push_back(client);
        }
    }
    return g;
}

int main()
{
    // tag::solve[]
    // If no client keeps the resource for ever, then no client waits for ever.
    game_graph g = make_game();
    games::finite_memory_strategy<game_graph> controller;
    games::solve_gr1_game(g, get(&position::turn, g), 2, get(&position::not_using, g), 2,
                          get(&position::not_waiting, g), get(&position::winner, g), &controller);
    if (g[0].winner != player::even)
        return 1;
    // end::solve[]

    // tag::draw[]
    // One node for each turn of the clients, and one arrow for their move and the reply to it.
    const auto arbiter = controller.from(0);
    std::cout << "digraph arbiter {\n  node [shape=box, style=rounded];\n";
    for (const auto state : boost::make_iterator_range(vertices(arbiter.graph())))
    {
        const auto v = arbiter.position(state);
        if (g[v].turn == player::even)
            continue;
        std::cout << "  " << state << " [label=\"" << g[v].clients << ", memory "
                  << arbiter.memory(state) << "\"];\n";
        for (const auto move : boost::make_iterator_range(out_edges(v, g)))
        {
            const auto asked = arbiter.step(state, move);
            const auto reply = *arbiter.move(asked);
            const auto next = arbiter.step(asked, reply);
            if (next != state || g[reply].name != "-")
                std::cout << "  " << state << " -> " << next << " [label=\" " << g[move].name
                          << " / " << g[reply].name << " \"];\n";
        }
    }
    std::cout << "}\n";
    // end::draw[]
}
// end::example[]
