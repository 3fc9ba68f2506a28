// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STREETT_PROBING_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STREETT_PROBING_HPP

#include <boost/graph/games/detail/streett/bounded_search.hpp>
#include <boost/graph/games/detail/streett/loose_ends.hpp>
#include <boost/graph/games/detail/streett/streett_search.hpp>

#include <cstddef>
#include <cstdint>

namespace boost::graph::games::detail
{

/// The basic method with a shortcut. When a large set loses a little at a time, short searches
/// from the vertices that have just lost an edge often find what came loose, and save a pass over
/// the whole set. They may spend a fraction of such a pass for each round of deletions.
template <class Index>
class probing_splitter
{
public:
    explicit probing_splitter(streett_search<Index>& search)
        : m_search(search), m_candidates(search.candidates()), m_input(search.graph().input()),
          m_ends(search), m_probe(search)
    {
    }

    void split()
    {
        if (!is_worth_probing() || !split_at_loose_ends())
            split_all();
    }

private:
    static constexpr std::size_t least_set_size = 32;
    static constexpr std::size_t small_share = 4;
    static constexpr std::size_t first_steps = 8;

    /// Probing needs predecessor lists, so it waits until passes have cost about as much.
    bool is_worth_probing() const
    {
        const auto lost = m_candidates.lost();
        return lost.epoch == m_epoch && lost.was_connected &&
               m_candidates.size() >= least_set_size &&
               lost.vertices.size() <= m_lost_before + m_candidates.size() / small_share &&
               m_work_of_passes >= m_input.num_edges() / 2;
    }

    void split_all()
    {
        const std::uint64_t before = work();
        m_search.split_into_components(m_candidates.members());
        m_work_of_last_pass = work() - before;
        m_work_of_passes += m_work_of_last_pass;
        m_epoch = m_candidates.lost().epoch;
        m_lost_before = 0;
    }

    /// Returns whether anything was split off. Ends that lead nowhere are not tried again.
    bool split_at_loose_ends()
    {
        m_ends.clear();
        m_ends.update();
        m_lost_before = m_candidates.lost().vertices.size();
        if (m_round != m_candidates.rounds())
        {
            m_round = m_candidates.rounds();
            m_deadline = work() + m_work_of_last_pass / small_share;
        }
        bool found = false;
        for (std::size_t steps = first_steps; !found && can_go_on(); steps *= 2)
            for (const auto& start : m_ends.all())
                if (can_go_on() && m_candidates.contains(start.vertex))
                    found = split_off_closure(start.vertex, start.way, steps) || found;
        return found;
    }

    bool can_go_on() const
    {
        return work() < m_deadline && m_candidates.lost().epoch == m_epoch && !m_ends.all().empty();
    }

    /// Reads the lists of the input: they need no copy, and a long one is turned down unread.
    bool split_off_closure(Index start, direction way, std::size_t steps)
    {
        const bool forward = way == direction::forward;
        const auto lists = forward ? m_input.successors() : m_input.predecessors().view();
        const remaining_graph<Index>& graph = m_search.graph();
        const auto remains = [&](Index v, const Index& w)
        {
            if (forward)
                return !graph.is_deleted(edge_at(lists, v, w).position);
            // The check may read a whole list. Past the deadline, an edge too many does no harm.
            return work() >= m_deadline || !graph.are_all_deleted(w, v);
        };
        const auto closed = m_probe.closure(
            start, steps, [lists](Index v, std::size_t) { return lists[v]; }, remains);
        if (!closed.empty())
            m_search.split_into_components(closed);
        return !closed.empty();
    }

    std::uint64_t work() const { return m_input.meter().work(); }

    streett_search<Index>& m_search;
    const candidate_sets<Index>& m_candidates;
    arena<Index>& m_input;
    loose_ends<Index> m_ends;
    bounded_search<Index> m_probe;

    std::size_t m_epoch = 0; ///< Of the set that the last pass left.
    std::uint64_t m_work_of_last_pass = 0;
    std::uint64_t m_work_of_passes = 0;
    std::size_t m_lost_before = 0;
    std::size_t m_round = 0;
    std::uint64_t m_deadline = 0;
};

} // namespace boost::graph::games::detail

#endif
