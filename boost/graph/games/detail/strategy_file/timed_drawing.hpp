// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_DRAWING_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_DRAWING_HPP

#include <boost/graph/games/detail/io/dot_writer.hpp>
#include <boost/graph/games/detail/strategy_file/timed_outline.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string>
#include <vector>

namespace boost::graph::games::detail
{

/// Draws a timed strategy: a box for each state with the zones in which it waits, and the zones in
/// which it acts on its bold edges.
class timed_drawing
{
public:
    timed_drawing(std::ostream& out, const timed_outline& outline)
        : m_dot(out, "strategy"), m_outline(outline), m_system(outline.system),
          m_colours(outline.table.owner == player::even ? dot_blue : dot_orange)
    {
    }

    void write()
    {
        for (std::size_t s = 0; s < m_outline.states().size(); ++s)
        {
            const timed_outline::state& at = m_outline.states()[s];
            const auto [l, highest_priority] = at.place;
            std::string text = m_outline.name_of(l);
            if (highest_priority != m_system.priority(l))
                add_line(text, "memory " + std::to_string(highest_priority));
            add_zones(text, at.list, no_edge, "wait");
            m_dot.vertex(s, text, "box", m_system.is_final(l) ? "peripheries=2" : m_colours.vertex);
            for (const timed_outline::step& each : at.steps)
                draw_step(s, each);
        }
        m_dot.start_arrow(0);
        m_dot.finish();
    }

private:
    static void add_line(std::string& text, const std::string& line)
    {
        text += (text.empty() || line.empty() ? "" : "\n") + line;
    }

    void draw_step(std::size_t s, const timed_outline::step& each)
    {
        const timed_outline::state& at = m_outline.states()[s];
        const bool is_own = m_system.owner(each.edge) == m_outline.table.owner;
        std::string text = m_outline.label_of(at.place.first, each.edge);
        if (is_own)
            add_zones(text, at.list, m_system.rank(at.place.first, each.edge), "take");
        if (!each.condition.empty())
            add_line(text, "with " + zone_text(each.condition));
        std::string resets;
        for (const auto [clock, value] : each.resets)
            resets += (resets.empty() ? "" : ", ") + m_outline.clock_name(clock) +
                      " := " + std::to_string(value);
        add_line(text, resets);
        m_dot.edge(s, each.target, text, is_own ? m_colours.bold_edge : "style=dashed");
    }

    void add_zones(std::string& text, const rule_list& list, edge_number rank,
                   const char* action) const
    {
        std::string lead = action;
        for (const timed_rule& rule : list.rules)
            if (rule.rank == rank)
            {
                const std::vector<clock_bound> bounds = essential_bounds(rule.where);
                add_line(text, std::exchange(lead, "or") +
                                   (bounds.empty() ? "" : " if " + zone_text(bounds)));
            }
    }

    /// The two bounds on one difference stand together.
    std::string zone_text(const std::vector<clock_bound>& bounds) const
    {
        std::string text;
        for (const clock_bound b : bounds)
        {
            const auto other =
                std::find_if(bounds.begin(), bounds.end(),
                             [b](clock_bound c) { return c.plus == b.minus && c.minus == b.plus; });
            const bool is_upper = b.minus == 0 || (b.plus != 0 && b.plus < b.minus);
            const zone_bound other_limit = other == bounds.end() ? unbounded : other->limit;
            if (is_upper || other == bounds.end())
                text += (text.empty() ? "" : ", ") +
                        (is_upper ? range_text(b, other_limit)
                                  : range_text({b.minus, b.plus, 0, unbounded}, b.limit));
        }
        return text;
    }

    /// `reverse` bounds the negative of the difference in `b`.
    std::string range_text(clock_bound b, zone_bound reverse) const
    {
        const std::string term = m_outline.clock_name(b.plus) +
                                 (b.minus == 0 ? "" : " - " + m_outline.clock_name(b.minus));
        const std::string lowest = std::to_string(-constant_of(reverse));
        if (sum_of(b.limit, reverse) == at_most(0))
            return term + " = " + lowest;
        if (b.limit == unbounded)
            return term + (is_strict(reverse) ? " > " : " >= ") + lowest;
        return (reverse == unbounded ? "" : lowest + (is_strict(reverse) ? " < " : " <= ")) + term +
               (is_strict(b.limit) ? " < " : " <= ") + std::to_string(constant_of(b.limit));
    }

    dot_writer m_dot;
    const timed_outline& m_outline;
    const timed_system& m_system;
    dot_colours m_colours;
};

} // namespace boost::graph::games::detail

#endif
