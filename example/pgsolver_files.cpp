// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/io/graphviz.hpp>
#include <boost/graph/games/io/pgsolver.hpp>
#include <boost/graph/games/lasso.hpp>
#include <boost/graph/games/solve_parity_game.hpp>
#include <boost/graph/games/verify_parity_solution.hpp>

#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace games = boost::graph::games;

void solve_a_file()
{
    // tag::compact[]
    std::ifstream file("data/retry.pg", std::ios::binary);
    const games::pgsolver_game game = games::read_pgsolver(file);

    std::vector<games::player> winner(game.id.size());
    std::vector<games::compact_arena::vertex_descriptor> strategy(game.id.size());
    games::solve_parity_game(game.graph, game.owner.data(), game.priority.data(), winner.data(),
                             strategy.data());
    const auto start = game.start.value();
    std::cout << "From " << game.name[start] << ", move to " << game.name[strategy[start]] << '\n';
    // end::compact[]

    // tag::solution[]
    std::stringstream text;
    games::write_pgsolver_solution(text, game.graph, winner.data(), strategy.data(),
                                   game.id.data());
    std::cout << text.str();

    games::read_pgsolver_solution(text, game.graph, winner.data(), strategy.data(), game.id.data());
    if (games::verify_parity_solution(game.graph, game.owner.data(), game.priority.data(),
                                      winner.data(), strategy.data()))
        std::cout << "verified\n";
    // end::solution[]

    // tag::draw[]
    games::write_game_graphviz(std::cout, game.graph, game.owner.data(), game.priority.data(),
                               winner.data(), strategy.data(), game.name, game.id.data());
    // end::draw[]
}

void copy_a_file()
{
    // tag::own_graph[]
    struct position
    {
        games::player owner;
        int priority;
        std::string name;
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, position> g;
    const auto owner = get(&position::owner, g);
    const auto priority = get(&position::priority, g);
    const auto name = get(&position::name, g);

    std::istringstream text(R"(7 1 1 3,7 "busy"; 3 2 0 7 "idle";)");
    games::read_pgsolver(text, g, owner, priority, name);
    games::write_pgsolver(std::cout, g, owner, priority, name);
    // end::own_graph[]
}

void report_problems()
{
    // tag::errors[]
    const games::warning_handler warn = [](std::size_t line, const std::string& message)
    { std::cout << "warning in line " << line << ": " << message << '\n'; };
    try
    {
        std::istringstream text("0 2 0 1;\n1 1 1 0,2");
        games::read_pgsolver(text, warn);
    }
    catch (const games::parse_error& error)
    {
        std::cout << error.what() << '\n';
    }
    // end::errors[]
}

void draw_a_lasso()
{
    // tag::lasso[]
    boost::adjacency_list<> g(3);
    games::lasso<decltype(g)> run;
    run.stem = {add_edge(0, 1, g).first};
    run.cycle = {add_edge(1, 1, g).first};
    add_edge(0, 2, g);

    const std::vector<int> winning{1, 1, 0};
    const std::vector<std::string> name{"boot", "serve", "crash"};
    games::write_lasso_graphviz(std::cout, g, winning.data(), run, name.data());
    // end::lasso[]
}

int main()
{
    solve_a_file();
    copy_a_file();
    report_problems();
    draw_a_lasso();
}
