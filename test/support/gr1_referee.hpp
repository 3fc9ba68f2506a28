// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TEST_SUPPORT_GR1_REFEREE_HPP
#define GRAPH_GAMES_TEST_SUPPORT_GR1_REFEREE_HPP

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/games/finite_memory_strategy.hpp>
#include <boost/graph/games/player.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace support
{

/// The assumptions and guarantees that a step meets, one bit each.
struct gr1_marks
{
    std::uint32_t assumptions = 0;
    std::uint32_t guarantees = 0;
};

/// All plays that a strategy allows, judged by their cycles with BGL's own `strong_components`.
class gr1_plays
{
public:
    /// Steps `strategy` against every move of the opponent, from wherever it claims to win.
    template <class Graph, class OwnerOf, class MarksOf>
    gr1_plays(const Graph& g, OwnerOf owner_of, MarksOf marks_of, boost::graph::games::player p,
              const boost::graph::games::finite_memory_strategy<Graph>& strategy)
        : m_size(num_vertices(strategy.graph())), m_is_even(p == boost::graph::games::player::even)
    {
        std::vector<bool> seen(m_size);
        std::vector<std::uint32_t> pending;
        const auto arrive = [&](std::uint32_t s, auto v)
        {
            m_is_legal = m_is_legal && strategy.position(s) == v;
            if (!seen[s])
                pending.push_back(s);
            seen[s] = true;
        };
        for (const auto v : boost::make_iterator_range(vertices(g)))
            if (strategy.wins_from(v))
                arrive(strategy.start(v), v);
        while (!pending.empty())
        {
            const std::uint32_t s = pending.back();
            pending.pop_back();
            const auto v = strategy.position(s);
            const auto move = strategy.move(s);
            m_is_legal = m_is_legal && move.has_value() == (owner_of(v) == p) &&
                         (!move || source(*move, g) == v);
            for (const auto e : boost::make_iterator_range(out_edges(v, g)))
                if (!move || e == *move)
                {
                    m_steps.push_back({s, strategy.step(s, e), marks_of(e)});
                    arrive(m_steps.back().to, target(e, g));
                }
        }
    }

    /// Whether the strategy wins them all. `all` has a bit for each set of the objective.
    bool are_won(gr1_marks all) const
    {
        for (std::uint32_t bit = 1; bit != 0; bit <<= 1U)
        {
            if (m_is_even && (all.guarantees & bit) != 0 &&
                has_cycle({all.assumptions, 0}, {0, bit}))
                return false;
            if (!m_is_even && (all.assumptions & bit) != 0 && has_cycle({}, {bit, 0}))
                return false;
        }
        return m_is_legal && (m_is_even || !has_cycle({0, all.guarantees}, {}));
    }

private:
    struct step
    {
        std::uint32_t from;
        std::uint32_t to;
        gr1_marks marks;
    };

    /// Whether a cycle meets all of `met` and none of `missed`.
    bool has_cycle(gr1_marks met, gr1_marks missed) const
    {
        std::vector<const step*> allowed;
        std::vector<std::pair<std::size_t, std::size_t>> ends;
        for (const step& s : m_steps)
            if (((s.marks.assumptions & missed.assumptions) |
                 (s.marks.guarantees & missed.guarantees)) == 0)
            {
                allowed.push_back(&s);
                ends.emplace_back(s.from, s.to);
            }
        const boost::compressed_sparse_row_graph<> g(boost::edges_are_unsorted_multi_pass,
                                                     ends.begin(), ends.end(), m_size);
        std::vector<std::size_t> component(m_size);
        const auto component_of =
            boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, g));
        std::vector<gr1_marks> lacking(boost::strong_components(g, component_of), met);
        for (const step* s : allowed)
            if (component[s->from] == component[s->to])
            {
                gr1_marks& left = lacking[component[s->from]];
                left.assumptions &= ~s->marks.assumptions;
                left.guarantees &= ~s->marks.guarantees;
                if (left.assumptions == 0 && left.guarantees == 0)
                    return true;
            }
        return false;
    }

    std::size_t m_size;
    bool m_is_even;
    bool m_is_legal = true;
    std::vector<step> m_steps;
};

} // namespace support

#endif
