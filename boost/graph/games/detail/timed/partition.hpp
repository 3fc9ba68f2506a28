// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_PARTITION_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_PARTITION_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/timed/timed_arena.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// What is known of the valuations at each position. One is won by a player, who has a rule for it,
/// or is in a *cell*: a zone whose winner is still open. No move leads from these to any other
/// valuation, so those may count as won by anyone.
///
/// Cells come in *blocks*. Those of one block are joined where they can be, and a `split` is kept.
class partition
{
public:
    partition(const timed_arena& arena, work_meter& meter) : m_meter(meter), m_areas(arena.size())
    {
        for (position q = 0; q < arena.size(); ++q)
            m_areas[q].blocks.push_back(arena.first_cells(q, meter));
    }

    /// A cell keeps its address until the next `award` or `keep_if` at its position.
    std::vector<federation>& blocks(position q) { return m_areas[q].blocks; }
    const std::vector<federation>& blocks(position q) const { return m_areas[q].blocks; }

    const federation& won(position q, player p) const
    {
        return m_areas[q].won[static_cast<std::size_t>(p)];
    }

    template <class Holds>
    bool any_cell(position q, Holds holds) const
    {
        return std::any_of(blocks(q).begin(), blocks(q).end(),
                           [&](const federation& block)
                           { return std::any_of(block.begin(), block.end(), holds); });
    }

    bool meets_a_cell(position q, const zone& where) const
    {
        return any_cell(q,
                        [&](const zone& cell)
                        {
                            m_meter.step(cell.work());
                            return cell.meets(where);
                        });
    }

    /// Cuts `cell` down to its part in `cut`, if that is a proper one. The rest is a new block.
    bool split(position q, zone& cell, const zone& cut)
    {
        if (cut.includes(cell) || !cut.meets(cell))
            return false;
        federation rest;
        cut_down(cell, cut, rest);
        m_meter.step(rest.size() * cell.work());
        blocks(q).push_back(std::move(rest));
        return true;
    }

    /// Gives `p` what is open in `zones`, with the rule `rank`. Returns whether there was any.
    bool award(position q, player p, const federation& zones, edge_number rank)
    {
        area& at = m_areas[q];
        federation gained;
        std::vector<bool> is_new(zones.size());
        for (federation& block : at.blocks)
        {
            bool is_cut = false;
            for (std::size_t i = 0; i < zones.size(); ++i)
                if (subtract(block, zones[i], m_meter,
                             [&](zone piece) { unite(gained, std::move(piece), m_meter); }))
                    is_new[i] = is_cut = true;
            if (is_cut)
                simplify(block, m_meter);
        }
        for (std::size_t i = 0; i < zones.size(); ++i)
            if (is_new[i])
                unite(at.won[static_cast<std::size_t>(p)], zones[i], m_meter);
        for (zone& where : gained)
            at.rules[static_cast<std::size_t>(p)].push_back({std::move(where), rank});
        if (gained.empty())
            return false;
        drop_empty_blocks(q);
        try_one_zone(q, p);
        return true;
    }

    /// Drops the cells that no play from the start can reach any more.
    template <class IsKept>
    void keep_if(position q, IsKept is_kept)
    {
        for (federation& block : blocks(q))
            block.erase(std::remove_if(block.begin(), block.end(),
                                       [&](const zone& cell) { return !is_kept(cell); }),
                        block.end());
        drop_empty_blocks(q);
    }

    std::vector<timed_rule> release_rules(position q, player p)
    {
        return std::exchange(m_areas[q].rules[static_cast<std::size_t>(p)], {});
    }

    /// Without the rules and the splits.
    partition coarse_copy() const
    {
        partition copy(m_meter);
        for (const area& own : m_areas)
        {
            federation open;
            for (const federation& block : own.blocks)
                for (const zone& cell : block)
                    unite(open, cell, m_meter);
            m_meter.step(1 + own.won[0].size() + own.won[1].size());
            copy.m_areas.push_back(
                {std::vector<federation>(open.empty() ? 0 : 1, open), own.won, {}});
        }
        return copy;
    }

private:
    struct area
    {
        std::vector<federation> blocks;
        std::array<federation, 2> won;
        std::array<std::vector<timed_rule>, 2> rules;
    };

    explicit partition(work_meter& meter) : m_meter(meter) {}

    void drop_empty_blocks(position q)
    {
        auto& all = blocks(q);
        all.erase(std::remove_if(all.begin(), all.end(),
                                 [](const federation& block) { return block.empty(); }),
                  all.end());
    }

    /// Several zones may make a convex set although no two of them do.
    void try_one_zone(position q, player p)
    {
        federation& own = m_areas[q].won[static_cast<std::size_t>(p)];
        if (own.size() < 2)
            return;
        const zone hull = joined(own);
        const federation& others = won(q, opponent(p));
        if (!meets_a_cell(q, hull) &&
            std::none_of(others.begin(), others.end(),
                         [&](const zone& other) { return other.meets(hull); }))
            own.assign(1, hull);
    }

    work_meter& m_meter;
    std::vector<area> m_areas;
};

} // namespace boost::graph::games::detail::timed

#endif
