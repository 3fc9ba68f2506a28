// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_HPP
#define BOOST_GRAPH_GAMES_HPP

// All algorithms but accepted_by and timed games. The file formats are in <boost/graph/games/io/>.

#include <boost/graph/games/acceptance_condition.hpp>
#include <boost/graph/games/acceptance_solution.hpp>
#include <boost/graph/games/accepting_lasso.hpp>
#include <boost/graph/games/attractor.hpp>
#include <boost/graph/games/basic_streett.hpp>
#include <boost/graph/games/big_step_parity_game.hpp>
#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/condition_too_complex.hpp>
#include <boost/graph/games/conflicting_guarantees.hpp>
#include <boost/graph/games/conflicting_pairs.hpp>
#include <boost/graph/games/evaluate_condition.hpp>
#include <boost/graph/games/exception.hpp>
#include <boost/graph/games/explore.hpp>
#include <boost/graph/games/fair_run.hpp>
#include <boost/graph/games/fair_simulation.hpp>
#include <boost/graph/games/fairness.hpp>
#include <boost/graph/games/fairness_pairs.hpp>
#include <boost/graph/games/find_dominion.hpp>
#include <boost/graph/games/find_good_component.hpp>
#include <boost/graph/games/finite_memory_strategy.hpp>
#include <boost/graph/games/game_solution.hpp>
#include <boost/graph/games/good_component_lasso.hpp>
#include <boost/graph/games/hierarchical_parity_game.hpp>
#include <boost/graph/games/hierarchical_streett.hpp>
#include <boost/graph/games/lasso.hpp>
#include <boost/graph/games/local_solution.hpp>
#include <boost/graph/games/lock_step_streett.hpp>
#include <boost/graph/games/make_implicit_graph.hpp>
#include <boost/graph/games/make_strategy.hpp>
#include <boost/graph/games/mark_concepts.hpp>
#include <boost/graph/games/maximal_end_components.hpp>
#include <boost/graph/games/min_parity.hpp>
#include <boost/graph/games/on_actions.hpp>
#include <boost/graph/games/on_edges.hpp>
#include <boost/graph/games/on_vertices.hpp>
#include <boost/graph/games/parity_graph_lasso.hpp>
#include <boost/graph/games/parity_priorities.hpp>
#include <boost/graph/games/parity_solution.hpp>
#include <boost/graph/games/player.hpp>
#include <boost/graph/games/priority_promotion_parity_game.hpp>
#include <boost/graph/games/progress_measures_parity_game.hpp>
#include <boost/graph/games/quasi_polynomial_parity_game.hpp>
#include <boost/graph/games/reachability_solution.hpp>
#include <boost/graph/games/run_restrictions.hpp>
#include <boost/graph/games/solve_acceptance_game.hpp>
#include <boost/graph/games/solve_acceptance_graph.hpp>
#include <boost/graph/games/solve_buchi_game.hpp>
#include <boost/graph/games/solve_cooperative_gr1_game.hpp>
#include <boost/graph/games/solve_gr1_game.hpp>
#include <boost/graph/games/solve_one_pair_streett_game.hpp>
#include <boost/graph/games/solve_parity_game.hpp>
#include <boost/graph/games/solve_parity_game_from.hpp>
#include <boost/graph/games/solve_parity_graph.hpp>
#include <boost/graph/games/solve_reachability_game.hpp>
#include <boost/graph/games/solve_reachability_game_from.hpp>
#include <boost/graph/games/solve_reachability_mdp.hpp>
#include <boost/graph/games/solve_safety_game.hpp>
#include <boost/graph/games/solve_safety_game_from.hpp>
#include <boost/graph/games/solve_streett.hpp>
#include <boost/graph/games/solve_streett_game.hpp>
#include <boost/graph/games/solve_streett_mdp.hpp>
#include <boost/graph/games/state_space.hpp>
#include <boost/graph/games/streett_lasso.hpp>
#include <boost/graph/games/subexponential_parity_game.hpp>
#include <boost/graph/games/tangle_learning_parity_game.hpp>
#include <boost/graph/games/verdict.hpp>
#include <boost/graph/games/verify_accepting_lasso.hpp>
#include <boost/graph/games/verify_cooperative_gr1_strategy.hpp>
#include <boost/graph/games/verify_fair_run.hpp>
#include <boost/graph/games/verify_gr1_strategy.hpp>
#include <boost/graph/games/verify_mdp_strategy.hpp>
#include <boost/graph/games/verify_parity_lasso.hpp>
#include <boost/graph/games/verify_parity_solution.hpp>
#include <boost/graph/games/verify_strategy.hpp>
#include <boost/graph/games/verify_streett_lasso.hpp>
#include <boost/graph/games/verify_streett_strategy.hpp>
#include <boost/graph/games/version.hpp>
#include <boost/graph/games/visitors.hpp>
#include <boost/graph/games/with_threads.hpp>
#include <boost/graph/games/zielonka_parity_game.hpp>

#endif
