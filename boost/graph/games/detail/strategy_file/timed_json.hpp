// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_JSON_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_JSON_HPP

#include <boost/graph/games/detail/io/json_string.hpp>
#include <boost/graph/games/detail/io/text_sink.hpp>
#include <boost/graph/games/detail/strategy_file/timed_outline.hpp>

#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost::graph::games::detail
{

/// Writes a timed strategy as JSON, with a line for each rule and each step.
class timed_json_writer
{
public:
    static constexpr int version = 1;

    timed_json_writer(std::ostream& out, const timed_outline& outline)
        : m_text(out), m_outline(outline)
    {
    }

    void write()
    {
        m_text << R"({"format": "timed strategy", "version": )" << version << R"(, "player": )"
               << (m_outline.table.owner == player::even ? R"("Even")" : R"("Odd")")
               << ",\n \"clocks\": ";
        write_list(m_outline.clock_names(), "",
                   [this](const std::string& name) { m_text << json_string(name); });
        m_text << ",\n \"states\": ";
        write_list(m_outline.states(), "\n  ",
                   [this](const timed_outline::state& at) { write_state(at); });
        m_text << "}\n";
        m_text.flush();
    }

private:
    template <class Items, class WriteItem>
    void write_list(const Items& items, std::string_view line_start, WriteItem write_item)
    {
        m_text << '[';
        std::string_view separator;
        for (const auto& item : items)
        {
            m_text << std::exchange(separator, line_start.empty() ? ", " : ",") << line_start;
            write_item(item);
        }
        m_text << ']';
    }

    void write_state(const timed_outline::state& at)
    {
        const location_number l = at.place.first;
        m_text << R"({"location": )" << json_string(m_outline.name_of(l)) << R"(, "rules": )";
        write_list(at.list.rules, "\n    ", [this](const timed_rule& rule) { write_rule(rule); });
        m_text << ",\n   \"steps\": ";
        write_list(at.steps, "\n    ",
                   [&](const timed_outline::step& each) { write_step(l, each); });
        m_text << '}';
    }

    void write_rule(const timed_rule& rule)
    {
        m_text << R"({"edge": )" << (rule.rank == no_edge ? "null" : std::to_string(rule.rank));
        write_zone(essential_bounds(rule.where));
        m_text << '}';
    }

    void write_step(location_number l, const timed_outline::step& each)
    {
        m_text << R"({"edge": )" << m_outline.system.rank(l, each.edge) << R"(, "label": )"
               << json_string(m_outline.label_of(l, each.edge));
        write_zone(each.condition);
        m_text << R"(, "resets": )";
        write_list(each.resets, "",
                   [this](clock_assignment reset)
                   { m_text << '[' << clock_text(reset.clock) << ", " << reset.value << ']'; });
        m_text << R"(, "next": )" << each.target << '}';
    }

    void write_zone(const std::vector<clock_bound>& bounds)
    {
        m_text << R"(, "zone": )";
        write_list(bounds, "",
                   [this](clock_bound b)
                   {
                       m_text << '[' << clock_text(b.plus) << ", " << clock_text(b.minus)
                              << (is_strict(b.limit) ? R"(, "<", )" : R"(, "<=", )")
                              << constant_of(b.limit) << ']';
                   });
    }

    std::string clock_text(int x) const
    {
        return x == 0 ? "null" : json_string(m_outline.clock_name(x));
    }

    text_sink m_text;
    const timed_outline& m_outline;
};

} // namespace boost::graph::games::detail

#endif
