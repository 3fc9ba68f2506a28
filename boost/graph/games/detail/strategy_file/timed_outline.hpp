// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_OUTLINE_HPP
#define BOOST_GRAPH_GAMES_DETAIL_STRATEGY_FILE_TIMED_OUTLINE_HPP

#include <boost/graph/games/detail/core/federation.hpp>
#include <boost/graph/games/detail/core/timed_rules.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace boost::graph::games::detail
{

/// Few bounds that make up `where`, given that no clock is negative.
inline std::vector<clock_bound> essential_bounds(const zone& where)
{
    std::vector<clock_bound> bounds;
    where.any_entry(
        [&](clock_number x, clock_number y)
        {
            if (where.at(x, y) != (x == 0 ? at_most(0) : unbounded) &&
                where.at(x, y) != unbounded && !where.is_implied(x, y))
                bounds.push_back({x, y, 0, where.at(x, y)});
            return false;
        });
    return bounds;
}

/// The same choices in fewer rules. A strategy keeps its zones apart, as they show why it wins.
inline std::vector<timed_rule> joined_rules(const std::vector<timed_rule>& rules)
{
    constexpr std::size_t most_to_compare = 256; // Each zone is tried with all before it.
    std::map<edge_number, federation> zones;
    work_meter unheard;
    for (const timed_rule& rule : rules)
        if (federation& same = zones[rule.rank]; same.size() < most_to_compare)
            unite(same, rule.where, unheard);
        else
            same.push_back(rule.where);
    std::vector<timed_rule> fewer;
    for (auto& [rank, same] : zones)
        for (zone& where : same)
            fewer.push_back({std::move(where), rank});
    return fewer;
}

/// A timed strategy as an automaton, for the writers. Its states are the places that a play may
/// come to, and the start is state 0.
class timed_outline
{
public:
    struct step
    {
        edge_number edge;
        std::size_t target;
        std::vector<clock_bound> condition; ///< On the tick clock.
        std::vector<clock_assignment> resets;
    };

    struct state
    {
        rule_table::place place;
        rule_list list; ///< Without rules where the play is over.
        std::vector<step> steps;
    };

    timed_outline(const timed_system& given, const rule_table& rules,
                  std::vector<std::string> clock_names)
        : system(given), table(rules), m_clock_names(std::move(clock_names))
    {
        number_of(0, 0);
        for (std::size_t s = 0; s < m_states.size(); ++s)
            for (const edge_number e : system.edges(m_states[s].place.first))
                add_steps(s, e);
        if (std::none_of(m_states.begin(), m_states.end(),
                         [this](const state& at) { return reads_ticks(at); }))
            for (state& at : m_states)
                forget_ticks(at);
        else
        {
            std::string name = "tick";
            while (std::find(m_clock_names.begin(), m_clock_names.end(), name) !=
                   m_clock_names.end())
                name += '_';
            m_clock_names.push_back(name);
        }
    }

    const timed_system& system;
    const rule_table& table;
    std::function<std::string(location_number)> name_of;
    std::function<std::string(location_number, edge_number)> label_of;

    const std::deque<state>& states() const { return m_states; }

    /// The tick clock is the last, if the strategy needs it.
    const std::vector<std::string>& clock_names() const { return m_clock_names; }

    template <class Number>
    const std::string& clock_name(Number x) const
    {
        return m_clock_names[static_cast<std::size_t>(x) - 1];
    }

private:
    std::size_t number_of(location_number l, std::uint64_t highest_priority)
    {
        const rule_table::place place(l, (std::max)(highest_priority, system.priority(l)));
        const auto [entry, is_new] = m_numbers.try_emplace(place, m_states.size());
        if (is_new)
        {
            const rule_list* const list = table.find(place);
            m_states.push_back({place,
                                list == nullptr
                                    ? rule_list()
                                    : rule_list{joined_rules(list->rules), list->quiet_edges},
                                {}});
        }
        return entry->second;
    }

    void add_steps(std::size_t s, edge_number e)
    {
        const auto [l, highest_priority] = m_states[s].place;
        const rule_list& list = m_states[s].list;
        const bool is_quiet = list.is_quiet(system.rank(l, e));
        bool may_tick = false;
        bool may_not_tick = false;
        for (const timed_rule& rule : list.rules)
            if (!may_tick || (is_quiet && !may_not_tick))
                table.for_each_step(system, l, list, e, rule.rank, rule.where,
                                    [&](const zone& /*before*/, bool ticks)
                                    { (ticks ? may_tick : may_not_tick) = true; });
        const clock_number ticker = tick_clock_of(system);
        step added{e, 0, {}, {system.resets(e).begin(), system.resets(e).end()}};
        if (may_not_tick)
        {
            added.target = number_of(system.target(e), highest_priority);
            added.condition = {{ticker, 0, 0, less_than(table.tick_length)}};
            m_states[s].steps.push_back(added);
        }
        if (may_tick)
        {
            added.target = number_of(system.target(e), 0);
            added.condition.assign(is_quiet ? 1 : 0, {0, ticker, 0, at_most(-table.tick_length)});
            added.resets.push_back({ticker, 0});
            m_states[s].steps.push_back(std::move(added));
        }
    }

    bool reads_ticks(const state& at) const
    {
        for (const timed_rule& rule : at.list.rules)
            for (const clock_bound b : essential_bounds(rule.where))
                if ((std::max)(b.plus, b.minus) == tick_clock_of(system))
                    return true;
        return std::adjacent_find(at.steps.begin(), at.steps.end(),
                                  [](const step& a, const step& b) {
                                      return a.edge == b.edge && a.target != b.target;
                                  }) != at.steps.end();
    }

    void forget_ticks(state& at) const
    {
        at.steps.erase(std::unique(at.steps.begin(), at.steps.end(),
                                   [](const step& a, const step& b) { return a.edge == b.edge; }),
                       at.steps.end());
        for (step& each : at.steps)
        {
            each.condition.clear();
            each.resets.resize(system.resets(each.edge).size());
        }
    }

    std::vector<std::string> m_clock_names;
    std::map<rule_table::place, std::size_t> m_numbers;
    std::deque<state> m_states;
};

} // namespace boost::graph::games::detail

#endif
