// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_SRC_HPP
#define BOOST_GRAPH_GAMES_SRC_HPP

#include <boost/graph/games/detail/acceptance/entry.hpp>
#include <boost/graph/games/detail/acceptance_game/entry.hpp>
#include <boost/graph/games/detail/core/pair_formulas.hpp>
#include <boost/graph/games/detail/fairness/entry.hpp>
#include <boost/graph/games/detail/gr1/entry.hpp>
#include <boost/graph/games/detail/mdp/entry.hpp>
#include <boost/graph/games/detail/parity/entry.hpp>
#include <boost/graph/games/detail/parity_graph/entry.hpp>
#include <boost/graph/games/detail/property/entry.hpp>
#include <boost/graph/games/detail/reachability/entry.hpp>
#include <boost/graph/games/detail/simulation/entry.hpp>
#include <boost/graph/games/detail/streett/entry.hpp>
#include <boost/graph/games/detail/timed/entry.hpp>
#include <boost/graph/games/detail/timed_verification/entry.hpp>
#include <boost/graph/games/detail/verification/entry.hpp>

#include <cstddef>
#include <cstdint>

// Compiles the engines for 32-bit vertex numbers. A program that defines
// BOOST_GRAPH_GAMES_SEPARATE_COMPILATION includes this in exactly one of its files.

namespace boost::graph::games::detail
{

#define BOOST_GRAPH_GAMES_DETAIL_DEFINE(...) template decltype(__VA_ARGS__) __VA_ARGS__

BOOST_GRAPH_GAMES_DETAIL_DEFINE(acceptance::find_accepting_paths<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_priorities<std::size_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_conditional_game<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_gr1<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<default_parity_solver, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<big_step, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<hierarchical, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<priority_promotion, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<progress_measures, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<quasi_polynomial, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<subexponential, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<tangle_learning, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_parity<zielonka, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(
    solve_parity<default_parity_solver, std::uint32_t, edge_priorities<std::uint32_t>>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_small_dominions<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_parity_paths<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_parity_paths<std::uint32_t, edge_priorities<std::uint32_t>>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_good_components<introspective_method, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_good_components<hierarchical_method, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_good_components<basic_method, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_good_components<lock_step_method, std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_lasso<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_timed<timed_system>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(check_timed_strategy<timed_system>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_lost_cycle<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_lost_cycle<std::uint32_t, edge_priorities<std::uint32_t>>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(check_strategy<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(streett_condition<std::uint32_t>);

// The tools call none of these, and are built sooner without them.
#ifndef BOOST_GRAPH_GAMES_DETAIL_ONLY_FOR_TOOLS
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_fair_lasso<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_accepted_run<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_cooperative_gr1<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(reach_targets_almost_surely<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_end_components<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(meet_pairs_almost_surely<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(solve_reachability<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(rank_reachability<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(find_simulation<product_index>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(certify_component<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(check_mdp_strategy<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(check_cooperation<std::uint32_t>);
BOOST_GRAPH_GAMES_DETAIL_DEFINE(gr1_condition<std::uint32_t>);
#endif

#undef BOOST_GRAPH_GAMES_DETAIL_DEFINE

} // namespace boost::graph::games::detail

#endif
