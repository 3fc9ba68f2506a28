// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Is only compiled, by test_user_names.py. That declares in the namespace of the user's types a
// template under each name of the library's, and it is an error if a call even considers one.

#include "../support/short_forms.hpp"
#include "../support/user_machine.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/io/graphviz.hpp>
#include <boost/graph/games/io/hoa.hpp>
#include <boost/graph/games/io/pgsolver.hpp>
#include <boost/graph/games/io/timed_strategy.hpp>
#include <boost/graph/games/timed.hpp>
#include <boost/property_map/dynamic_property_map.hpp>
#include <boost/property_map/transform_value_property_map.hpp>

#include <iostream>

namespace user_machine
{

namespace games = boost::graph::games;

struct place
{
    level owner;
    std::string text;
    std::vector<level> marks;
};

struct hook : games::default_game_visitor
{
};

struct successors
{
    std::vector<std::pair<name, level>> operator()(name v) const { return {{v, level()}}; }
};

void call_the_table(const machine& g, bit_of bits)
{
    const support::problem x{g,
                             numbers(),
                             games::detail::default_index(),
                             bits,
                             games::on_vertices(bits),
                             games::on_edges(&step::rank),
                             &facts::priority,
                             &facts::requests,
                             &facts::grants,
                             name()};
    support::for_each_function(x, [](const char* /*name*/, const auto& /*row*/) {});
    support::for_each_short_form(x,
                                 [](const char* /*name*/, const support::findings& /*found*/) {});
}

void call_on_an_implicit_graph(bit_of bits)
{
    const auto g = games::make_implicit_graph<name, level>(successors());
    const auto action = get(boost::edge_bundle, g);
    const auto run = games::fair_run(g, action, games::fairness::weak, name(),
                                     games::never(level()), {}, hook());
    games::verify_fair_run(g, action, games::fairness::weak, name(), *run);
    games::write_lasso_graphviz(std::cout, g, bits, run);
    const auto space = games::explore(g, name());
    games::solve_parity_game(space, space.on_states(bits),
                             games::on_edges(get(boost::edge_bundle, space)));
}

void call_timed_games(bit_of bits, const games::clock_set& clocks, games::clock_id x)
{
    const auto g = games::make_implicit_graph<name, level>(successors());
    const auto owner = get(boost::edge_bundle, g);
    const auto bound = [x](const auto& /*key*/) { return x <= level(); };
    const auto resets = [x](const auto& /*e*/) { return x.set_to(level()); };
    const auto strategy = games::solve_timed_game(g, clocks, owner, bound, resets, bound,
                                                  games::reaching(bits), name(), hook())
                              .strategy(hook());
    games::verify_timed_strategy(
        g, clocks, owner, bound, resets, bound, [](name /*v*/) { return level(); }, name(),
        strategy, hook());
    strategy.after(strategy.start(), strategy.move(strategy.start()));
    games::write_timed_strategy(std::cout, strategy);
    games::write_timed_strategy_graphviz(std::cout, strategy);
}

void call_the_file_formats(
    boost::adjacency_list<boost::vecS, boost::listS, boost::directedS, place, place>& g)
{
    const auto owner = get(&place::owner, g);
    const auto edge_marks = boost::make_transform_value_property_map(
        [](place & bundle) -> auto& { return bundle.marks; }, get(boost::edge_bundle, g));
    games::read_pgsolver(std::cin, g, owner, owner, get(&place::text, g));
    games::read_pgsolver_solution(std::cin, g, owner);
    games::write_pgsolver(std::cout, g, owner, owner, &place::text);
    games::write_pgsolver_solution(std::cout, g, owner);
    const auto header = games::read_hoa(std::cin, g, get(&place::marks, g), edge_marks);
    games::write_hoa(std::cout, header, g, &place::marks, &place::marks, &place::text,
                     &place::text);
    const auto priority = games::on_edges(&place::owner);
    games::write_game_graphviz(std::cout, g, owner, priority,
                               games::solve_parity_game(g, owner, priority));
    const auto pairs = games::fairness_pairs(g, &place::owner, games::fairness::weak);
    games::write_lasso_graphviz(std::cout, g, owner,
                                games::streett_lasso(g, pairs.requests, pairs.grants, nullptr));
}

} // namespace user_machine

// The other way round: the library's overloads must leave the user's own calls alone.

struct corner
{
};

int vertices(const std::vector<corner>& polygon);

#ifndef BOOST_SUBGRAPH_HPP // That header of BGL breaks the same calls.
int call_what_is_not_ours(const boost::dynamic_properties& properties, std::size_t v)
{
    using namespace boost;
    return boost::get<int>("priority", properties, v) +
           boost::get<std::vector<int>>("marks", properties, v)[0] +
           vertices(std::vector<corner>());
}
#endif
