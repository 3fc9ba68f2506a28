// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "network.hpp"

#include "compiler.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/split.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string_view>
#include <utility>

namespace bgl_games::timed
{

namespace games = boost::graph::games;

namespace
{

using name_numbers = std::map<std::string, std::size_t>;

struct known_attribute
{
    std::string_view name;
    std::string_view place;
};

constexpr std::array<known_attribute, 9> known_attributes = {{{"initial", "a location"},
                                                              {"labels", "a location"},
                                                              {"invariant", "a location"},
                                                              {"committed", "a location"},
                                                              {"urgent", "a location"},
                                                              {"priority", "a location"},
                                                              {"provided", "an edge"},
                                                              {"do", "an edge"},
                                                              {"uncontrollable", "an edge"}}};

/// Whether a long word is `known` but for its case and two neighbouring letters.
bool resembles(const std::string& word, std::string_view known)
{
    const std::string lower = boost::algorithm::to_lower_copy(word, std::locale::classic());
    const auto start = std::mismatch(lower.begin(), lower.end(), known.begin(), known.end());
    const auto end = std::mismatch(lower.rbegin(), std::make_reverse_iterator(start.first),
                                   known.rbegin(), std::make_reverse_iterator(start.second));
    const auto differing =
        std::max(end.first.base() - start.first, end.second.base() - start.second);
    return differing <= (known.size() > 2 ? 2 : 0);
}

class network_parser
{
public:
    network_parser(std::istream& in, games::warning_handler on_warning)
        : m_text(in, std::move(on_warning)), m_compiler(m_text, m_network.variables)
    {
    }

    network parse()
    {
        skip_line_ends();
        if (!m_text.accept("system"))
            m_text.fail_expecting("'system:NAME', with which a model in TChecker's format starts");
        next_name("the name of the system");
        skip_attributes();
        while (!m_text.token().empty())
            if (m_text.token() != "\n")
                m_text.fail_expecting("the end of the line");
            else if (skip_line_ends(); !m_text.token().empty())
                declaration();
        if (m_network.processes.empty())
            m_text.fail("the model has no process");
        for (const network::process& each : m_network.processes)
            if (each.initial_locations.empty())
                BOOST_THROW_EXCEPTION(games::parse_error(
                    each.line, "the process " + in_quotes(each.name) + " has no initial location"));
        compile();
        mark_synchronized_edges();
        return std::move(m_network);
    }

private:
    /// Each state holds a location for each.
    static constexpr std::size_t most_processes = 4096;

    struct attribute_with_code
    {
        std::string name;
        std::size_t number; ///< Of its location or edge.
        scanner::token_list value;
    };

    /// It comes last, since TChecker lets a variable be declared after its use.
    void compile()
    {
        for (auto& [name, number, value] : m_code)
        {
            m_text.replay(std::move(value));
            if (name == "do")
                m_compiler.add_statements(m_network.edges[number].update);
            else
                m_compiler.add_condition(name == "provided"
                                             ? m_network.edges[number].guard
                                             : m_network.locations[number].invariant);
        }
    }

    void skip_line_ends()
    {
        while (m_text.token() == "\n")
            m_text.advance();
    }

    void declaration()
    {
        if (m_text.accept("location"))
            return add_location();
        if (m_text.accept("edge"))
            return add_edge();
        if (m_text.accept("process"))
            add_process();
        else if (m_text.accept("event"))
            m_network.events.push_back(new_name(m_events, m_network.events.size(), "event"));
        else if (m_text.accept("clock"))
            add_clocks();
        else if (m_text.accept("int"))
            add_integers();
        else if (m_text.accept("sync"))
            add_synchronization();
        else if (m_text.token() == "system")
            m_text.fail("a file has only one system");
        else
            m_text.fail_expecting("clock, edge, event, int, location, process or sync");
        skip_attributes();
    }

    std::string next_name(const std::string& what)
    {
        m_text.expect(":");
        return m_text.take_name(what.c_str());
    }

    std::int32_t next_integer(const char* what)
    {
        m_text.expect(":");
        return m_text.take_integer(what);
    }

    std::string new_name(name_numbers& names, std::size_t number, const std::string& kind)
    {
        std::string name = next_name("the name of the " + kind);
        if (!names.emplace(name, number).second)
            m_text.fail("the " + kind + ' ' + in_quotes(name) + " is declared twice");
        return name;
    }

    std::size_t number_after(std::string_view symbol, const name_numbers& names,
                             const std::string& kind, const std::string& scope = "")
    {
        m_text.expect(symbol);
        const std::string name = m_text.take_name(("the name of the " + kind).c_str());
        const auto found = names.find(name);
        if (found == names.end())
            m_text.fail("the " + kind + ' ' + in_quotes(name) + " is not declared" + scope);
        return found->second;
    }

    void add_process()
    {
        if (m_network.processes.size() == most_processes)
            m_text.refuse("too many processes: the limit is " + std::to_string(most_processes));
        m_network.processes.push_back(
            {new_name(m_processes, m_network.processes.size(), "process"), m_text.line(), {}});
        m_locations.emplace_back();
    }

    /// `used` of the `most` addresses for `things` are taken.
    variable start_array(std::size_t used, std::size_t most, const std::string& things)
    {
        variable added;
        added.first = static_cast<std::int32_t>(used);
        added.size = next_integer("the size of the array, which is 1 for a single variable");
        if (added.size < 1)
            m_text.fail("the size of an array must be at least 1");
        if (static_cast<std::size_t>(added.size) > most - used)
            m_text.refuse("too many " + things + ": the limit is " + std::to_string(most));
        return added;
    }

    void add_clocks()
    {
        variable added =
            start_array(m_network.clocks.size(), games::clock_set::most_clocks, "clocks");
        added.is_clock = true;
        added.name = next_name("the name of the clock");
        m_compiler.declare(added);
        for (std::int32_t i = 0; i < added.size; ++i)
            m_network.clock_ids.push_back(m_network.clocks.add(
                added.size == 1 ? added.name : added.name + '[' + std::to_string(i) + ']'));
    }

    void add_integers()
    {
        variable added =
            start_array(m_network.initial_values.size(), compiler::most_integers, "integers");
        added.lowest = next_integer("the lowest value");
        added.highest = next_integer("the highest value");
        const std::int32_t initial = next_integer("the initial value");
        if (initial < added.lowest || initial > added.highest)
            m_text.fail("the initial value " + std::to_string(initial) + " is not between " +
                        std::to_string(added.lowest) + " and " + std::to_string(added.highest));
        added.name = next_name("the name of the integer");
        m_network.initial_values.insert(m_network.initial_values.end(),
                                        static_cast<std::size_t>(added.size), initial);
        m_compiler.declare(std::move(added));
    }

    void add_location()
    {
        network::location added;
        added.process = number_after(":", m_processes, "process");
        added.name = new_name(m_locations[added.process], m_network.locations.size(), "location");
        bool is_initial = false;
        read_attributes(
            [&](const std::string& name)
            {
                if (name == "initial" || name == "committed" || name == "urgent")
                    (name == "initial"  ? is_initial
                     : name == "urgent" ? added.is_urgent
                                        : added.is_committed) = flag(name);
                else if (name == "labels")
                    add_labels(added.labels);
                else if (name == "priority")
                    added.priority = std::max(added.priority, priority());
                else if (name == "invariant")
                    m_code.push_back({name, m_network.locations.size(), m_text.take_value()});
                else
                    skip_attribute(name);
            });
        if (is_initial)
            m_network.processes[added.process].initial_locations.push_back(
                m_network.locations.size());
        m_network.locations.push_back(std::move(added));
    }

    void add_edge()
    {
        network::edge added;
        added.line = m_text.line();
        added.process = number_after(":", m_processes, "process");
        const std::string scope =
            " in the process " + in_quotes(m_network.processes[added.process].name);
        const std::size_t source = number_after(":", m_locations[added.process], "location", scope);
        added.target = number_after(":", m_locations[added.process], "location", scope);
        added.event = number_after(":", m_events, "event");
        read_attributes(
            [&](const std::string& name)
            {
                if (name == "uncontrollable")
                    added.is_uncontrollable = flag(name);
                else if (name == "provided" || name == "do")
                    m_code.push_back({name, m_network.edges.size(), m_text.take_value()});
                else
                    skip_attribute(name);
            });
        m_network.locations[source].out_edges.push_back(m_network.edges.size());
        m_network.edges.push_back(std::move(added));
    }

    void add_synchronization()
    {
        network::synchronization added{{}, m_text.line()};
        do
            added.parts.push_back({number_after(":", m_processes, "process"),
                                   number_after("@", m_events, "event"), m_text.accept("?")});
        while (m_text.token() == ":");
        std::sort(added.parts.begin(), added.parts.end(),
                  [](network::part a, network::part b) { return a.process < b.process; });
        const auto twice = std::adjacent_find(added.parts.begin(), added.parts.end(),
                                              [](network::part a, network::part b)
                                              { return a.process == b.process; });
        if (twice != added.parts.end())
            m_text.fail("the process " + in_quotes(m_network.processes[twice->process].name) +
                        " takes part twice");
        m_network.synchronizations.push_back(std::move(added));
    }

    void mark_synchronized_edges()
    {
        std::map<std::pair<std::size_t, std::size_t>, bool> is_weak;
        for (const network::synchronization& each : m_network.synchronizations)
            for (const network::part part : each.parts)
                is_weak[{part.process, part.event}] |= part.is_weak;
        for (network::edge& each : m_network.edges)
            if (const auto found = is_weak.find({each.process, each.event}); found != is_weak.end())
            {
                each.is_synchronized = true;
                if (found->second && !each.guard.code.empty())
                    BOOST_THROW_EXCEPTION(games::parse_error(
                        each.line, "a weakly synchronized edge must have no guard"));
            }
    }

    /// `read_value(name)` starts at the colon after the name.
    template <class ReadValue>
    void read_attributes(ReadValue read_value)
    {
        if (!m_text.accept("{") || m_text.accept("}"))
            return;
        do
            read_value(m_text.take_name("the name of an attribute"));
        while (m_text.accept(":"));
        m_text.expect("}");
    }

    void skip_attributes()
    {
        read_attributes([this](const std::string& name) { skip_attribute(name); });
    }

    /// To skip a slip of the pen would change the game.
    void skip_attribute(const std::string& name)
    {
        const std::size_t line = m_text.line();
        const std::string value = m_text.take_raw_value();
        for (const known_attribute known : known_attributes)
            if (resembles(name, known.name))
                BOOST_THROW_EXCEPTION(games::parse_error(
                    line, "there is no attribute " + in_quotes(name) + " here: " +
                              std::string(known.place) + " may have " + in_quotes(known.name)));
        if (m_skipped.insert(name).second)
            m_text.warn(line, "the attribute " + in_quotes(name) + " is ignored");
    }

    bool flag(const std::string& name)
    {
        if (const std::string value = boost::algorithm::trim_copy(m_text.take_raw_value());
            !value.empty())
            m_text.fail("the attribute " + in_quotes(name) + " takes no value, and has " +
                        in_quotes(value) + ": a further attribute follows after another ':'");
        return true;
    }

    std::int32_t priority()
    {
        const std::int32_t value = next_integer("a priority");
        if (value < 0)
            m_text.fail("the priority is negative");
        m_network.has_priorities = true;
        return value;
    }

    void add_labels(std::vector<std::string>& labels)
    {
        std::vector<std::string> given;
        boost::algorithm::split(given, m_text.take_raw_value(), [](char c) { return c == ','; });
        for (std::string& label : given)
        {
            boost::algorithm::trim(label);
            if (std::any_of(label.begin(), label.end(), games::detail::is_space))
                m_text.fail("the label " + in_quotes(label) +
                            " has white space: labels are parted by ',', and attributes by ':'");
            if (!label.empty())
                labels.push_back(std::move(label));
        }
    }

    network m_network;
    scanner m_text;
    compiler m_compiler;
    name_numbers m_processes;
    name_numbers m_events;
    std::vector<name_numbers> m_locations; ///< By process.
    std::vector<attribute_with_code> m_code;
    std::set<std::string> m_skipped;
};

} // namespace

void report(const model_fault& fault)
{
    if (fault.is_limit)
        BOOST_THROW_EXCEPTION(games::limit_error(fault.line, fault.problem));
    BOOST_THROW_EXCEPTION(games::parse_error(fault.line, fault.problem));
}

network read_network(std::istream& in, games::warning_handler on_warning)
{
    try
    {
        return network_parser(in, std::move(on_warning)).parse();
    }
    catch (const model_fault& fault)
    {
        report(fault);
    }
}

} // namespace bgl_games::timed
