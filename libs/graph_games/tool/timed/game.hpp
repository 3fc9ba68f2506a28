// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_GAME_HPP
#define GRAPH_GAMES_TOOL_TIMED_GAME_HPP

#include "product.hpp"

#include <boost/graph/games/make_implicit_graph.hpp>
#include <boost/graph/games/timed.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace bgl_games::timed
{

enum class aim
{
    reach,
    avoid,
    priorities
};

/// The game on the product of a network.
class game
{
public:
    using graph = boost::graph::games::implicit_graph<
        product::configuration, product::step_number,
        std::function<product::successor_list(const product::configuration&)>>;
    using solution = boost::graph::games::timed_solution<graph>;
    using strategy = boost::graph::games::timed_strategy<graph>;

    /// Passes the progress on to a function, which may throw.
    struct visitor : boost::graph::games::default_game_visitor
    {
        std::function<void(const boost::graph::games::solver_progress&)> progress;
    };

    game(const network& given, aim objective, const std::vector<std::string>& labels,
         visitor watcher);
    game(const game&) = delete;
    game& operator=(const game&) = delete;

    /// Throws `parse_error` if a play can come to a fault of the model that the search has seen.
    solution solve();

    /// What is wrong with it, if anything.
    std::optional<std::string> fault_of(const strategy& claimed);

    const product& automaton() const { return m_product; }

    /// How many edges the solver has read.
    std::size_t num_edges() const { return m_num_edges; }

private:
    using configuration_set = std::function<bool(const product::configuration&)>;

    template <class Function, class Objective, class... Rest>
    auto call(Function function, bool is_opposed, Objective objective, const Rest&... rest);

    template <class Function, class... Rest>
    auto call_with_objective(Function function, const Rest&... rest);

    void check_faults();

    product m_product;
    aim m_aim;
    visitor m_watcher;
    graph m_graph;
    std::size_t m_num_edges = 0;
};

} // namespace bgl_games::timed

#endif
