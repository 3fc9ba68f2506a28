// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_SIMULATION_ORACLE_HPP
#define GRAPH_GAMES_TEST_SUPPORT_SIMULATION_ORACLE_HPP

#include "fixpoints.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace support
{

struct buchi_transition
{
    int letter = 0;
    std::size_t to = 0;
    bool accepting = false;
};

/// The transitions of each state.
using buchi_table = std::vector<std::vector<buchi_transition>>;

/// Fair simulation from its definition, with no game graph. The pair (p, q) is point
/// p * b.size() + q. Each round, b accepts and goes on in Z, or gets closer to that in Y, or stays
/// in X while a does not accept.
inline point_set fair_simulation_by_definition(const buchi_table& a, const buchi_table& b)
{
    const std::size_t size = a.size() * b.size();
    const auto answered = [&](const point_set& z, const point_set& y, const point_set& x)
    {
        const auto answers = [&](const buchi_transition& reply, const buchi_transition& challenge)
        {
            const std::size_t next = challenge.to * b.size() + reply.to;
            return reply.letter == challenge.letter && (reply.accepting       ? z
                                                        : challenge.accepting ? y
                                                                              : x)[next] != 0;
        };
        return points_where(size,
                            [&](std::size_t pair)
                            {
                                const auto& replies = b[pair % b.size()];
                                for (const buchi_transition& challenge : a[pair / b.size()])
                                    if (std::none_of(replies.begin(), replies.end(),
                                                     [&](const auto& reply)
                                                     { return answers(reply, challenge); }))
                                        return false;
                                return true;
                            });
    };
    const auto inner = [&](const point_set& z, const point_set& y)
    { return fixpoint(size, true, [&](const point_set& x) { return answered(z, y, x); }); };
    const auto middle = [&](const point_set& z)
    { return fixpoint(size, false, [&](const point_set& y) { return inner(z, y); }); };
    return fixpoint(size, true, middle);
}

} // namespace support

#endif
