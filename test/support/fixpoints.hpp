// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_FIXPOINTS_HPP
#define GRAPH_GAMES_TEST_SUPPORT_FIXPOINTS_HPP

#include <cstddef>
#include <vector>

namespace support
{

using point_set = std::vector<char>;

/// Iterates `function` from the full set (greatest) or the empty one (least) until nothing changes.
template <class Function>
point_set fixpoint(std::size_t size, bool greatest, Function function)
{
    point_set current(size, greatest ? 1 : 0);
    for (point_set next = function(current); next != current; next = function(current))
        current = next;
    return current;
}

template <class Predicate>
point_set points_where(std::size_t size, Predicate holds)
{
    point_set result(size);
    for (std::size_t point = 0; point < size; ++point)
        result[point] = holds(point) ? 1 : 0;
    return result;
}

} // namespace support

#endif
