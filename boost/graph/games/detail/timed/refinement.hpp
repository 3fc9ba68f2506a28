// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_TIMED_REFINEMENT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_TIMED_REFINEMENT_HPP

#include <boost/graph/games/detail/timed/border_refiner.hpp>
#include <boost/graph/games/detail/timed/layer_refiner.hpp>
#include <boost/graph/games/detail/timed/reached_rules.hpp>
#include <boost/graph/games/detail/timed/strategy_refiner.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::timed
{

/// Solves the game on an explored part, in rounds. Each solves the `cell_game` with either player
/// as the optimist, and splits cells where the two answers differ.
class refinement
{
public:
    refinement(const explored_part& part, const tick_plan& plan, std::int64_t tick_length,
               work_meter& meter)
        : m_arena(part, plan, tick_length, meter), m_meter(meter), m_known(m_arena, meter),
          m_outcomes(m_arena, m_known, meter), m_start(tick_clock_of(part.system)),
          m_seeker(part.system.seeker().value_or(player::odd)),
          m_borders{{{m_arena, m_outcomes, m_known, player::even, meter},
                     {m_arena, m_outcomes, m_known, player::odd, meter}}}
    {
    }

    /// Nothing if the answer depends on the frontier, or takes more than about `budget`. A later
    /// call goes on.
    std::optional<player> find_winner(std::uint64_t budget)
    {
        m_end_of_work = m_meter.work() + budget;
        while (!is_over())
        {
            const std::uint64_t before = m_meter.work();
            if (!play_round(cells_at_start(), top_component()))
                break;
            if (++m_num_rounds >= rounds_from_start_alone)
                work_upwards(m_meter.work() - before);
        }
        return winner();
    }

    /// Tries other cells, for about `budget`. That succeeds at most once, so that no split is
    /// undone for ever.
    void try_layers(std::uint64_t budget)
    {
        m_has_layers = m_has_layers || layer_refiner(m_arena, m_meter).run(m_known, budget);
    }

    /// Ends the refinement.
    rule_table release_rules(player p)
    {
        return reached_rules(m_arena, m_known, p, m_meter).release();
    }

    /// The cells of the largest finite game.
    std::size_t num_cells() const { return m_num_cells; }

private:
    using vertex = cell_game::vertex;

    /// Most games of reaching or avoiding need no more.
    static constexpr std::size_t rounds_from_start_alone = 4;

    /// In a larger component, solving all cells is likely to cost more than it saves.
    static constexpr share small_component{1, 8};

    std::uint32_t top_component() const { return m_arena.component_of(0); }
    border_refiner& borders_of(player p) { return m_borders[static_cast<std::size_t>(p)]; }
    bool is_over() const { return m_meter.work() >= m_end_of_work || winner(); }

    std::optional<player> winner() const
    {
        for (const player p : {player::even, player::odd})
            if (any_includes(m_known.won(0, p), m_start))
                return p;
        return std::nullopt;
    }

    template <class IsRoot>
    std::vector<outcome> cells_at(span<const position> positions, IsRoot is_root)
    {
        std::vector<outcome> roots;
        for (const position q : positions)
            for (federation& block : m_known.blocks(q))
                for (zone& cell : block)
                    if (is_root(cell))
                        roots.push_back({q, &cell});
        return roots;
    }

    std::vector<outcome> cells_at_start()
    {
        return cells_at(std::vector<position>{0},
                        [this](const zone& cell) { return cell.includes(m_start); });
    }

    /// A round from the start may settle only the last of a chain of components. So as much work
    /// again goes into rounds on one component at a time, bottom first.
    void work_upwards(std::uint64_t budget)
    {
        const std::uint64_t end = m_meter.work() + budget;
        while (m_lowest_open < top_component() && m_meter.work() < end && !is_over())
        {
            const auto members = m_arena.components()[m_lowest_open];
            const auto roots = cells_at(members, [](const zone& /*cell*/) { return true; });
            if (!roots.empty() && members.size() > small_component.of(m_arena.size()))
                return;
            if (roots.empty())
                ++m_lowest_open;
            else if (!play_round(roots, m_lowest_open))
                m_lowest_open = top_component(); // It depends on the frontier.
        }
    }

    /// Returns whether there may be a point in another round.
    bool play_round(const std::vector<outcome>& roots, std::uint32_t last_component)
    {
        BOOST_ASSERT(!roots.empty());
        const cell_game game(m_arena, m_outcomes, roots, m_meter);
        m_num_cells = (std::max)(m_num_cells, game.cells().size());
        const std::array<positional_answer<vertex>, 2> answers = {game.solve(player::even),
                                                                  game.solve(player::odd)};
        const std::vector<agreement> agreements = agreed_cells(game, answers);

        if (agreements.empty() && !m_borders[0].has_work(last_component) &&
            !m_borders[1].has_work(last_component))
        {
            strategy_refiner refiner(game, m_arena, m_known, m_meter);
            refiner.run(answers[0], player::even, roots.size());
            refiner.run(answers[1], player::odd, roots.size());
            return refiner.has_split();
        }
        if (last_component == top_component())
            for (position q = 0; q < m_arena.size(); ++q)
                m_known.keep_if(q, [&game](const zone& cell) { return game.contains(cell); });
        for (const agreement& each : agreements)
        {
            m_known.award(each.at, each.winner, {each.rule.where}, each.rule.rank);
            borders_of(each.winner).notify(each.at);
        }
        // Once the seeker's border is found, the other player often wins all the rest at once.
        for (const player attacker : {m_seeker, opponent(m_seeker)})
            if (borders_of(attacker).run(last_component, [this] { return is_over(); }))
                break;
        return true;
    }

    struct agreement
    {
        position at;
        player winner;
        timed_rule rule;
    };

    /// The cells that a player wins although the other is the optimist.
    std::vector<agreement>
    agreed_cells(const cell_game& game,
                 const std::array<positional_answer<vertex>, 2>& answers) const
    {
        std::vector<agreement> agreements;
        for (const cell_game::cell& c : game.cells())
            if (const player p = answers[0].winners[c.odds_turn];
                p == answers[1].winners[c.odds_turn])
            {
                const auto option =
                    cell_game::choice(answers[static_cast<std::size_t>(opponent(p))], c, p);
                const timed_arena::move* const m = option ? game.move_of(*option) : nullptr;
                agreements.push_back(
                    {c.at, p, {*c.where, m == nullptr ? no_edge : m_arena.rank(c.at, *m)}});
            }
        return agreements;
    }

    timed_arena m_arena;
    work_meter& m_meter;
    std::uint64_t m_end_of_work = 0;
    std::size_t m_num_rounds = 0;
    bool m_has_layers = false;
    partition m_known;
    outcome_finder m_outcomes;
    zone m_start;
    player m_seeker;
    std::array<border_refiner, 2> m_borders;
    std::uint32_t m_lowest_open = 0;
    std::size_t m_num_cells = 0;
};

} // namespace boost::graph::games::detail::timed

#endif
