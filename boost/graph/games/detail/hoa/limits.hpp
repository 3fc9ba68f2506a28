// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_LIMITS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_LIMITS_HPP

#include <cstddef>
#include <cstdint>

// What the HOA reader refuses. The manual's page on HOA lists the same figures.

namespace boost::graph::games::detail::hoa
{

inline constexpr std::size_t max_states = 1'000'000'000;
inline constexpr std::size_t max_sets = 1'000'000;
inline constexpr std::size_t max_propositions = 1'000'000;

/// Open parentheses in a formula. A parity condition needs one for each priority.
inline constexpr std::size_t max_nesting = 250'000;

/// Atoms in a label with its aliases written out, and in an acceptance formula.
inline constexpr std::size_t max_atoms = 2'000'000;

/// Bytes in a string or a name.
inline constexpr std::size_t max_token_length = 16'000'000;

/// Deciding labels draws on a reserve of steps, which each byte of a new label fills up again.
inline constexpr std::int64_t label_step_reserve = 30'000'000;
inline constexpr std::int64_t label_steps_per_byte = 256;

} // namespace boost::graph::games::detail::hoa

#endif
