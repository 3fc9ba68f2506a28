// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_MAPS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_MAPS_HPP

#include <boost/graph/games/concepts.hpp>
#include <boost/graph/games/detail/front/mark_values.hpp>
#include <boost/graph/games/detail/io/file_values.hpp>

#include <type_traits>

namespace boost::graph::games::detail::hoa
{

/// Holds acceptance sets for each key. `dummy_property_map` is one.
template <class Map>
struct SetMapConcept
{
    static_assert(
        is_property_map<Map>,
        "acceptance sets must be given by a property map, those of edges without on_edges");
    static_assert(!is_given<Map> || is_mark_value<value_of<Map>>(),
                  "a map of acceptance sets must hold a container of integers, such as "
                  "std::vector<int>, or a boost::dynamic_bitset: to skip it, pass "
                  "boost::dummy_property_map()");
};

/// The requirements that the reader and the writer share.
template <class StateSetMap, class EdgeSetMap, class LabelMap, class NameMap>
struct AutomatonMapsConcept
{
    BOOST_CONCEPT_ASSERT((SetMapConcept<StateSetMap>));
    BOOST_CONCEPT_ASSERT((SetMapConcept<EdgeSetMap>));
    BOOST_CONCEPT_ASSERT((TextMapConcept<LabelMap>));
    BOOST_CONCEPT_ASSERT((TextMapConcept<NameMap>));
};

} // namespace boost::graph::games::detail::hoa

#endif
