// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "product.hpp"

#include <algorithm>

namespace bgl_games::timed
{

namespace games = boost::graph::games;

namespace
{

/// Calls `visit()` with each way to fill `chosen` from the first `chosen.size()` lists, none of
/// which is empty. Returns false at once if there are more than `most`.
template <class Visit>
bool for_each_choice(const std::vector<std::vector<std::size_t>>& lists, std::size_t most,
                     std::vector<std::size_t>& chosen, Visit visit)
{
    std::size_t count = 1;
    for (std::size_t i = 0; i < chosen.size(); ++i)
    {
        if (lists[i].size() > most / count)
            return false;
        count *= lists[i].size();
    }
    for (std::size_t number = 0; number < count; ++number)
    {
        for (std::size_t i = chosen.size(), rest = number; i-- > 0; rest /= lists[i].size())
            chosen[i] = lists[i][rest % lists[i].size()];
        visit();
    }
    return true;
}

void add_item(std::string& list, const std::string& item)
{
    list += (list.empty() ? "" : ", ") + item;
}

} // namespace

product::product(const network& given, const std::vector<std::string>& labels)
    : m_network(given), m_interpreter(given.variables)
{
    for (const std::string& label : labels)
    {
        std::vector<bool>& has_label = m_has_label.emplace_back();
        for (const network::location& each : given.locations)
            has_label.push_back(std::count(each.labels.begin(), each.labels.end(), label) != 0);
    }
    m_steps.push_back({games::player::odd, {}, {}, {}}); // From the common start.
    try
    {
        find_starts();
    }
    catch (const model_fault& fault)
    {
        report(fault);
    }
}

bool product::run(const program& given, configuration& at)
{
    return given.code.empty() ||
           m_interpreter.run(given, at.data() + m_network.processes.size(), m_effects);
}

/// As far as integers decide.
bool product::meets_invariants(configuration& at)
{
    for (std::size_t p = 0; p < m_network.processes.size(); ++p)
        if (!run(location_of(at, p).invariant, at))
            return false;
    return true;
}

void product::find_starts()
{
    for (const network::process& each : m_network.processes)
        m_choices.push_back(each.initial_locations);
    std::vector<std::size_t> chosen(m_choices.size());
    const auto add_start = [&]
    {
        m_next.assign(chosen.begin(), chosen.end());
        m_next.insert(m_next.end(), m_network.initial_values.begin(),
                      m_network.initial_values.end());
        m_effects.clear();
        if (meets_invariants(m_next) &&
            std::all_of(m_effects.begin(), m_effects.end(),
                        [](clock_effect test) { return is_related(0, test.how, test.value); }))
            m_starts.push_back(m_next);
    };
    const std::size_t line = m_network.processes.front().line;
    if (!for_each_choice(m_choices, most_choices, chosen, add_start))
        report(
            {line,
             "too many tuples of initial locations: the limit is " + std::to_string(most_choices),
             true});
    if (m_starts.empty())
        report({line, "the model has no start: the invariants of its initial locations do not hold "
                      "when all clocks are 0"});
}

product::successor_list product::successors(const configuration& from)
{
    successor_list found;
    if (from == m_common_start)
        for (const configuration& each : m_starts)
            found.emplace_back(each, 0);
    if (from[0] < 0 || has_labels(from))
        return found;
    m_is_committed = false;
    for (std::size_t p = 0; p < m_network.processes.size(); ++p)
        m_is_committed = m_is_committed || location_of(from, p).is_committed;
    for (const network::synchronization& each : m_network.synchronizations)
        add_synchronized(from, each, found);
    for (std::size_t p = 0; p < m_network.processes.size(); ++p)
        for (const std::size_t e : location_of(from, p).out_edges)
            if (!m_network.edges[e].is_synchronized)
            {
                m_edges.assign(1, e);
                add_successor(from, found);
            }
    return found;
}

void product::add_synchronized(const configuration& from, const network::synchronization& each,
                               successor_list& found)
{
    std::size_t taking_part = 0;
    for (const network::part part : each.parts)
    {
        std::vector<std::size_t>& edges = m_choices[taking_part];
        edges.clear();
        for (const std::size_t e : location_of(from, part.process).out_edges)
            if (m_network.edges[e].event == part.event)
                edges.push_back(e);
        if (!edges.empty())
            ++taking_part;
        else if (!part.is_weak)
            return;
    }
    m_edges.resize(taking_part);
    if (taking_part != 0 &&
        !for_each_choice(m_choices, most_choices, m_edges, [&] { add_successor(from, found); }))
        report({each.line,
                "too many ways to synchronize: the limit is " + std::to_string(most_choices),
                true});
}

/// By `m_edges`, if the integers allow it. All guards are read before any statement runs.
void product::add_successor(const configuration& from, successor_list& found)
{
    if (m_is_committed &&
        std::none_of(m_edges.begin(), m_edges.end(),
                     [&](std::size_t e)
                     { return location_of(from, m_network.edges[e].process).is_committed; }))
        return;
    m_next = from;
    m_effects.clear();
    m_guard_ends.clear();
    try
    {
        for (const std::size_t e : m_edges)
        {
            if (!run(m_network.edges[e].guard, m_next))
                return;
            m_guard_ends.push_back(m_effects.size());
        }
        for (const std::size_t e : m_edges)
        {
            if (!run(m_network.edges[e].update, m_next))
                return;
            m_next[m_network.edges[e].process] =
                static_cast<std::int32_t>(m_network.edges[e].target);
        }
        const std::size_t num_effects = m_effects.size();
        if (!meets_invariants(m_next))
            return;
        m_effects.resize(num_effects);
    }
    catch (const model_fault& fault)
    {
        m_guard_ends.resize(m_edges.size(), m_effects.size());
        m_effects.resize(m_guard_ends.back());
        m_next = dead_end_for(fault);
    }
    found.emplace_back(m_next, number_of_step());
}

product::configuration product::dead_end_for(const model_fault& fault)
{
    const auto known =
        std::find_if(m_faults.begin(), m_faults.end(),
                     [&](const model_fault& each)
                     { return each.line == fault.line && each.problem == fault.problem; });
    const auto number = static_cast<std::size_t>(known - m_faults.begin());
    if (number == m_faults.size())
        m_faults.push_back(fault);
    return dead_end_of(number);
}

product::step_number product::number_of_step()
{
    m_key.assign(1, static_cast<std::int32_t>(m_edges.size()));
    m_key.insert(m_key.end(), m_edges.begin(), m_edges.end());
    m_key.insert(m_key.end(), m_guard_ends.begin(), m_guard_ends.end());
    for (const clock_effect each : m_effects)
        m_key.insert(m_key.end(), {each.clock, static_cast<std::int32_t>(each.how), each.value});
    const auto [entry, is_new] =
        m_step_numbers.try_emplace(m_key, static_cast<step_number>(m_steps.size()));
    if (!is_new)
        return entry->second;

    step& added = m_steps.emplace_back(step{games::player::even, {}, {}, m_edges});
    for (std::size_t i = 0; i < m_edges.size(); ++i)
    {
        const network::edge& part = m_network.edges[m_edges[i]];
        if (part.is_uncontrollable)
            added.owner = games::player::odd;
        added.guard &=
            games::of_process(static_cast<std::uint32_t>(part.process),
                              constraint_of(i == 0 ? 0 : m_guard_ends[i - 1], m_guard_ends[i]));
    }
    for (std::size_t i = m_guard_ends.back(); i < m_effects.size(); ++i)
        added.resets += m_network.clock_ids[static_cast<std::size_t>(m_effects[i].clock)].set_to(
            m_effects[i].value);
    return entry->second;
}

games::clock_constraint product::constraint_of(std::size_t first_effect, std::size_t end) const
{
    games::clock_constraint all;
    for (std::size_t i = first_effect; i < end; ++i)
    {
        const auto [clock, how, c] = m_effects[i];
        const games::clock_id x = m_network.clock_ids[static_cast<std::size_t>(clock)];
        all &= how == relation::less       ? x < c
               : how == relation::at_most  ? x <= c
               : how == relation::equal    ? x == c
               : how == relation::at_least ? x >= c
                                           : x > c;
    }
    return all;
}

games::clock_constraint product::invariant(const configuration& at)
{
    games::clock_constraint all;
    if (at[0] < 0)
        return games::urgent();
    m_next = at;
    for (std::size_t p = 0; p < m_network.processes.size(); ++p)
    {
        const network::location& own = location_of(at, p);
        m_effects.clear();
        run(own.invariant, m_next);
        if (!m_effects.empty())
            all &= games::of_process(static_cast<std::uint32_t>(p),
                                     constraint_of(0, m_effects.size()));
        if (own.is_urgent || own.is_committed)
            all &= games::of_process(static_cast<std::uint32_t>(p), games::urgent());
    }
    return all;
}

std::int32_t product::priority(const configuration& at) const
{
    std::int32_t highest = 0;
    for (std::size_t p = 0; at[0] >= 0 && p < m_network.processes.size(); ++p)
        highest = std::max(highest, location_of(at, p).priority);
    return highest;
}

bool product::has_labels(const configuration& at) const
{
    const auto is_present = [&](const std::vector<bool>& has_label)
    {
        return std::any_of(at.data(), at.data() + m_network.processes.size(),
                           [&](std::int32_t l) { return has_label[static_cast<std::size_t>(l)]; });
    };
    return at[0] >= 0 && !m_has_label.empty() &&
           std::all_of(m_has_label.begin(), m_has_label.end(), is_present);
}

bool product::has_opponent() const
{
    return m_starts.size() > 1 ||
           std::any_of(m_steps.begin() + 1, m_steps.end(),
                       [](const step& each) { return each.owner == games::player::odd; });
}

std::string product::name(const configuration& at) const
{
    if (at[0] < 0)
        return at == m_common_start ? "start" : "fault";
    std::string text;
    const std::size_t num_processes = m_network.processes.size();
    for (std::size_t p = 0; p < num_processes; ++p)
        add_item(text, m_network.processes[p].name + ':' + location_of(at, p).name);
    for (const variable& each : m_network.variables)
        if (!each.is_clock && !each.is_local)
        {
            std::string values;
            for (std::int32_t i = each.first; i < each.first + each.size; ++i)
                add_item(values, std::to_string(at[num_processes + static_cast<std::size_t>(i)]));
            add_item(text, each.name + '=' + (each.size == 1 ? values : '[' + values + ']'));
        }
    return text;
}

std::string product::label(step_number number, bool with_lines) const
{
    std::string text;
    for (const std::size_t e : m_steps[number].edges)
    {
        const network::edge& part = m_network.edges[e];
        add_item(text, m_network.processes[part.process].name + '@' + m_network.events[part.event] +
                           (with_lines ? " (line " + std::to_string(part.line) + ')' : ""));
    }
    return text.empty() ? "start" : text;
}

} // namespace bgl_games::timed
