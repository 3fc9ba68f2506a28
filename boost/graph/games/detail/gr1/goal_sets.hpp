// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_GR1_GOAL_SETS_HPP
#define BOOST_GRAPH_GAMES_DETAIL_GR1_GOAL_SETS_HPP

#include <boost/graph/games/detail/core/arena.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost::graph::games::detail
{

/// Sets of vertices that are all to be visited infinitely often: the assumptions or the guarantees.
/// There is always at least one, so that a counter has something to await.
template <class Index>
class goal_sets
{
public:
    /// `for_each_member(add)` calls `add(goal, v)` by rising `v`. It may repeat itself.
    template <class ForEachMember>
    void assign(Index count, Index vertices, ForEachMember for_each_member)
    {
        std::size_t marks = 0;
        for_each_member([&marks](Index, Index) { ++marks; });
        if (count == 0)
            m_members.assign(1,
                             [vertices](auto add)
                             {
                                 for (Index v = 0; v < vertices; ++v)
                                     add(0, v);
                             });
        else if (count <= marks)
            m_members.assign(count, for_each_member);
        // An empty set makes the others irrelevant. So memory follows the marks and not `count`.
        if (count > marks || has_empty_set())
            m_members.assign(1, [](auto /*add*/) {});
        index_by_vertex(vertices);
    }

    Index count() const { return m_members.view().size; }
    Index after(Index goal) const { return goal + 1 == count() ? 0 : goal + 1; }
    span<const Index> members(Index goal) const { return m_members.view()[goal]; }

    bool contains(Index goal, Index v) const
    {
        const auto goals = m_goals_of.view()[v];
        return std::binary_search(goals.begin(), goals.end(), goal);
    }

    /// The first goal, cyclically from `awaited`, that `v` is not in; `awaited` if there is none.
    Index awaited_after(Index v, Index awaited) const
    {
        const auto goals = m_goals_of.view()[v];
        if (goals.size() == count())
            return awaited;
        const Index* met = std::lower_bound(goals.begin(), goals.end(), awaited);
        while (met != goals.end() && *met == awaited)
        {
            awaited = after(awaited);
            met = awaited == 0 ? goals.begin() : met + 1;
        }
        return awaited;
    }

private:
    bool has_empty_set() const
    {
        for (Index goal = 0; goal < count(); ++goal)
            if (members(goal).empty())
                return true;
        return false;
    }

    void index_by_vertex(Index vertices)
    {
        m_goals_of.assign(vertices,
                          [this](auto add)
                          {
                              for (Index goal = 0; goal < count(); ++goal)
                              {
                                  Index previous = no_vertex<Index>;
                                  for (const Index v : members(goal))
                                      if (std::exchange(previous, v) != v)
                                          add(v, goal);
                              }
                          });
    }

    adjacency<Index> m_members;
    adjacency<Index> m_goals_of; ///< Sorted and distinct.
};

} // namespace boost::graph::games::detail

#endif
