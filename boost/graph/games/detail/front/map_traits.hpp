// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_FRONT_MAP_TRAITS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_FRONT_MAP_TRAITS_HPP

#include <boost/graph/games/player.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <limits>
#include <type_traits>

namespace boost::graph::games::detail
{

template <class Graph>
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;

template <class Graph>
using edge_of = typename graph_traits<Graph>::edge_descriptor;

template <class Map>
using value_of = std::remove_cv_t<typename property_traits<Map>::value_type>;

/// Whether `Expression<Args...>` is well formed.
template <class Void, template <class...> class Expression, class... Args>
inline constexpr bool is_valid_impl = false;

template <template <class...> class Expression, class... Args>
inline constexpr bool is_valid_impl<std::void_t<Expression<Args...>>, Expression, Args...> = true;

template <template <class...> class Expression, class... Args>
inline constexpr bool is_valid = is_valid_impl<void, Expression, Args...>;

template <class Map>
using category_of = typename property_traits<Map>::category;

template <class Map>
using reference_of = typename property_traits<Map>::reference;

template <class Map>
inline constexpr bool is_property_map = is_valid<category_of, Map>;

/// Maps over constant data call themselves lvalue maps too, so the category alone does not tell.
template <class Map>
constexpr bool is_writable_map()
{
    if constexpr (!std::is_convertible_v<category_of<Map>, writable_property_map_tag>)
        return false;
    else if constexpr (std::is_convertible_v<category_of<Map>, lvalue_property_map_tag>)
        return !std::is_const_v<std::remove_reference_t<reference_of<Map>>>;
    else
        return true;
}

template <class T>
inline constexpr bool is_integer = std::numeric_limits<T>::is_integer;

template <class T>
inline constexpr bool is_player_value = std::is_same_v<T, player> || std::is_integral_v<T>;

/// `get`, without the sign conversion that Boost's overload for pointers would warn about.
template <class Map, class Key>
decltype(auto) read_map(const Map& map, const Key& key)
{
    if constexpr (std::is_pointer_v<Map>)
        return map[key];
    else
        return get(map, key);
}

/// `put`, likewise.
template <class Map, class Key, class Value>
void write_map(Map& map, const Key& key, const Value& value)
{
    if constexpr (std::is_pointer_v<Map>)
        map[key] = value;
    else
        put(map, key, value);
}

template <class Integer>
bool is_negative([[maybe_unused]] const Integer& value)
{
    if constexpr (std::numeric_limits<Integer>::is_signed)
        return value < 0;
    else
        return false;
}

} // namespace boost::graph::games::detail

#endif
