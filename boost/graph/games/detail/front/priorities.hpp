// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_PRIORITIES_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_PRIORITIES_HPP

#include <boost/graph/games/detail/front/map_traits.hpp>
#include <boost/graph/games/min_parity.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost::graph::games::detail
{

inline constexpr unsigned char unused_key = 2;

/// Replaces each key by the least number that keeps its parity and its order against the keys of
/// the other parity. Keys index `parity_of`, which holds 0, 1 or `unused_key`.
template <class Index>
void compress_keys(std::vector<Index>& keys, const std::vector<unsigned char>& parity_of,
                   bool reverse)
{
    std::vector<Index> compressed(parity_of.size());
    Index priority = 0;
    for (std::size_t i = 0; i < parity_of.size(); ++i)
    {
        const std::size_t key = reverse ? parity_of.size() - 1 - i : i;
        if (parity_of[key] != unused_key && parity_of[key] != priority % 2)
            ++priority;
        compressed[key] = priority;
    }
    for (Index& key : keys)
        key = compressed[key];
}

/// Reads priorities of any integer type and compresses them: the highest decides, there are no
/// gaps, and the lowest is 0 or 1.
template <class IndexedGraph, class PriorityMap>
auto read_priorities(const IndexedGraph& graph, const PriorityMap& priority)
{
    using index_type = typename IndexedGraph::index_type;
    using traits = priority_traits<PriorityMap>;
    using given = value_of<typename traits::map_type>;
    using value = std::conditional_t<std::is_same_v<given, bool>, unsigned char, given>;

    std::vector<value> values(graph.size());
    value highest = 0;
    for (index_type v = 0; v < graph.size(); ++v)
    {
        values[v] = get(traits::map(priority), graph.vertex(v));
        if (is_negative(values[v]))
            graph.reject(v, "the priority is negative");
        highest = std::max(highest, values[v]);
    }

    // Small priorities are their own keys. Only scattered ones have to be sorted.
    bool small = true;
    if constexpr (std::numeric_limits<value>::digits > 8)
        small = highest <= std::numeric_limits<short>::max() ||
                (std::is_integral_v<value> && sizeof(value) <= sizeof(std::size_t) &&
                 static_cast<std::size_t>(highest) / 2 <
                     std::min<std::size_t>(graph.size(), std::numeric_limits<int>::max()));
    std::vector<value> sorted;
    if (!small)
    {
        sorted = values;
        std::sort(sorted.begin(), sorted.end());
    }

    std::vector<index_type> keys(graph.size());
    std::vector<unsigned char> parity_of(
        small ? static_cast<std::size_t>(highest) + 1 : sorted.size(), unused_key);
    for (index_type v = 0; v < graph.size(); ++v)
    {
        keys[v] =
            small ? static_cast<index_type>(values[v]) // NOLINT(bugprone-signed-char-misuse)
                  : static_cast<index_type>(
                        std::lower_bound(sorted.begin(), sorted.end(), values[v]) - sorted.begin());
        parity_of[keys[v]] = values[v] % 2 == 0 ? 0 : 1;
    }
    compress_keys(keys, parity_of, traits::lowest_decides);
    return keys;
}

} // namespace boost::graph::games::detail

#endif
