// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_PARITY_GAMES_HPP
#define GRAPH_GAMES_TEST_SUPPORT_PARITY_GAMES_HPP

#include <boost/graph/games/compact_arena.hpp>
#include <boost/graph/games/player.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

// Small parity games, and solvers for them that share nothing with the library.

namespace support
{

using vertex_set = std::vector<bool>;

struct plain_game
{
    std::vector<std::vector<std::uint32_t>> successors;
    std::vector<int> owner;
    std::vector<int> priority;

    std::size_t size() const { return owner.size(); }

    std::uint32_t add(int its_priority, int its_owner, std::vector<std::uint32_t> targets = {})
    {
        priority.push_back(its_priority);
        owner.push_back(its_owner);
        successors.push_back(std::move(targets));
        return static_cast<std::uint32_t>(size() - 1);
    }

    std::vector<std::pair<std::size_t, std::size_t>> edges() const
    {
        std::vector<std::pair<std::size_t, std::size_t>> all;
        for (std::size_t v = 0; v < size(); ++v)
            for (const std::uint32_t w : successors[v])
                all.emplace_back(v, w);
        return all;
    }

    boost::graph::games::compact_arena arena() const
    {
        const auto all = edges();
        return {all.begin(), all.end(), size()};
    }
};

/// Figure 1 of Chatterjee, Henzinger and Loitzenbauer, row by row.
inline plain_game paper_figure_1()
{
    return {{{1, 6, 7, 5}, {6, 2}, {8, 3, 4}, {2}, {9}, {0}, {5}, {1}, {7, 2}, {4, 8}},
            {0, 1, 0, 1, 1, 0, 1, 1, 1, 0},
            {0, 0, 2, 1, 1, 1, 1, 0, 2, 1}};
}

/// Has self-loops, parallel edges and gaps in its priorities. Most edges stay near their source,
/// which makes small dominions, and some vertices are wide, which makes blue ones.
inline plain_game random_game(std::mt19937& random, std::size_t size, std::size_t priorities,
                              bool dead_ends = true)
{
    const auto below = [&random](std::size_t limit)
    { return static_cast<std::uint32_t>(random() % limit); };
    const std::size_t wide_one_in = 1 + below(8);
    const std::size_t reach = below(3) == 0 ? size : 2 + below(6);
    const int lowest = static_cast<int>(below(2));
    const int spacing = below(2) == 0 ? 1 : 7;
    dead_ends = dead_ends && below(4) == 0;
    plain_game game;
    for (std::size_t v = 0; v < size; ++v)
    {
        const bool is_wide = below(wide_one_in) == 0;
        std::vector<std::uint32_t> targets(
            dead_ends && below(8) == 0 ? 0 : 1 + below(is_wide ? size : 3));
        for (std::uint32_t& w : targets)
            w = is_wide
                    ? below(size)
                    : static_cast<std::uint32_t>((v + 8 * size - reach / 2 + below(reach)) % size);
        const int priority = lowest + spacing * static_cast<int>(below(priorities));
        // A wide vertex of the player whom it favours would be won at once.
        game.add(priority, is_wide && below(2) == 0 ? 1 - priority % 2 : static_cast<int>(below(2)),
                 targets);
    }
    return game;
}

/// Whether `from` reaches `to` by at least one edge through vertices of at most `ceiling`.
inline bool reaches(const plain_game& game, std::size_t from, std::size_t to, int ceiling)
{
    vertex_set seen(game.size());
    std::vector<std::size_t> open{from};
    while (!open.empty())
    {
        const std::size_t v = open.back();
        open.pop_back();
        for (const std::uint32_t w : game.successors[v])
            if (!seen[w] && game.priority[w] <= ceiling)
            {
                seen[w] = true;
                open.push_back(w);
            }
    }
    return seen[to];
}

/// Where `winner` wins a game in which that player has no choice left.
inline vertex_set wins_without_choice(const plain_game& game, int winner)
{
    vertex_set wins(game.size(), true);
    for (std::size_t bad = 0; bad < game.size(); ++bad)
    {
        const bool is_stuck = game.successors[bad].empty() && game.owner[bad] == winner;
        if (is_stuck ||
            (game.priority[bad] % 2 != winner && reaches(game, bad, bad, game.priority[bad])))
            for (std::size_t v = 0; v < game.size(); ++v)
                if (v == bad || reaches(game, v, bad, 1 << 30))
                    wins[v] = false;
    }
    return wins;
}

/// The winners by trying every positional strategy of Even.
inline std::vector<int> brute_force_winners(const plain_game& game)
{
    std::vector<int> winners(game.size(), 1);
    std::vector<std::size_t> choice(game.size());
    plain_game fixed = game;
    for (bool more = true; more;)
    {
        for (std::size_t v = 0; v < game.size(); ++v)
            if (game.owner[v] == 0 && !game.successors[v].empty())
                fixed.successors[v] = {game.successors[v][choice[v]]};
        const vertex_set wins = wins_without_choice(fixed, 0);
        more = false;
        for (std::size_t v = 0; v < game.size(); ++v)
        {
            winners[v] = wins[v] ? 0 : winners[v];
            if (!more && game.owner[v] == 0 && !game.successors[v].empty())
            {
                choice[v] = (choice[v] + 1) % game.successors[v].size();
                more = choice[v] != 0;
            }
        }
    }
    return winners;
}

/// The attractor of `player` by its definition.
inline vertex_set naive_attractor(const plain_game& game, int player, vertex_set set)
{
    for (bool grew = true; grew;)
    {
        grew = false;
        for (std::size_t v = 0; v < game.size(); ++v)
        {
            const auto& next = game.successors[v];
            const auto inside = [&set](std::uint32_t w) { return set[w]; };
            if (!set[v] &&
                (game.owner[v] == player ? std::any_of(next.begin(), next.end(), inside)
                                         : std::all_of(next.begin(), next.end(), inside)))
                set[v] = grew = true;
        }
    }
    return set;
}

/// Whether `player` wins from all of `set` without leaving it.
inline bool is_dominion(const plain_game& game, int player, const vertex_set& set)
{
    plain_game inside;
    std::vector<std::uint32_t> renamed(game.size());
    for (std::size_t v = 0; v < game.size(); ++v)
        if (set[v])
            renamed[v] = inside.add(game.priority[v], game.owner[v]);
    for (std::size_t v = 0; v < game.size(); ++v)
        for (const std::uint32_t w : game.successors[v])
        {
            if (set[v] && set[w])
                inside.successors[renamed[v]].push_back(renamed[w]);
            else if (set[v] && game.owner[v] != player)
                return false;
        }
    return brute_force_winners(inside) == std::vector<int>(inside.size(), player);
}

/// Calls `visit(set)` for each dominion of `player` with 1 to `bound` vertices.
template <class Visit>
void for_each_dominion(const plain_game& game, int player, std::size_t bound, Visit visit)
{
    for (std::size_t bits = 1; bits < std::size_t{1} << game.size(); ++bits)
    {
        vertex_set set(game.size());
        for (std::size_t v = 0; v < game.size(); ++v)
            set[v] = (bits >> v & 1U) != 0;
        if (static_cast<std::size_t>(std::count(set.begin(), set.end(), true)) <= bound &&
            is_dominion(game, player, set))
            visit(set);
    }
}

} // namespace support

#endif
