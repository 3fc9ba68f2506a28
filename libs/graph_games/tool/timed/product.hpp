// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_TOOL_TIMED_PRODUCT_HPP
#define GRAPH_GAMES_TOOL_TIMED_PRODUCT_HPP

#include "network.hpp"

#include <boost/container_hash/hash.hpp>
#include <boost/graph/games/player.hpp>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace bgl_games::timed
{

/// The one timed automaton that a network stands for, made as it is asked for. A location of it is
/// a *configuration*: the location of each process, and then the value of each integer.
///
/// Two more kinds have a single, negative number. With several initial configurations, Odd picks
/// one from a common start. And a step that has a `model_fault` leads to a dead end for that fault,
/// since only the clocks tell whether a play can take it.
class product
{
public:
    using configuration = std::vector<std::int32_t>;
    using step_number = std::uint32_t;
    using successor_list = std::vector<std::pair<configuration, step_number>>;

    /// What edges of the network do together.
    struct step
    {
        boost::graph::games::player owner;
        boost::graph::games::clock_constraint guard;
        boost::graph::games::clock_resets resets;
        std::vector<std::size_t> edges;
    };

    /// A play ends where it has all `labels`, if there are any. Here and below, what is wrong with
    /// the network is a `parse_error`.
    product(const network& given, const std::vector<std::string>& labels);

    const network& parts() const { return m_network; }
    const configuration& start() const
    {
        return m_starts.size() == 1 ? m_starts[0] : m_common_start;
    }
    successor_list successors(const configuration& from);
    const step& operator[](step_number number) const { return m_steps[number]; }

    boost::graph::games::clock_constraint invariant(const configuration& at);
    std::int32_t priority(const configuration& at) const;
    bool has_labels(const configuration& at) const;

    /// Whether an edge of Odd has been met so far.
    bool has_opponent() const;

    /// Those that have been met so far.
    const std::vector<model_fault>& faults() const { return m_faults; }
    static configuration dead_end_of(std::size_t fault)
    {
        return {-2 - static_cast<std::int32_t>(fault)};
    }

    std::string name(const configuration& at) const;
    std::string label(step_number number, bool with_lines) const;

private:
    /// The most initial configurations, and the most steps of one synchronization.
    static constexpr std::size_t most_choices = std::size_t{1} << 16;

    using choices = std::vector<std::vector<std::size_t>>;

    const network::location& location_of(const configuration& at, std::size_t process) const
    {
        return m_network.locations[static_cast<std::size_t>(at[process])];
    }

    bool run(const program& given, configuration& at);
    bool meets_invariants(configuration& at);
    boost::graph::games::clock_constraint constraint_of(std::size_t first_effect,
                                                        std::size_t end) const;
    void find_starts();
    void add_synchronized(const configuration& from, const network::synchronization& each,
                          successor_list& found);
    void add_successor(const configuration& from, successor_list& found);
    configuration dead_end_for(const model_fault& fault);
    step_number number_of_step();

    const network& m_network;
    interpreter m_interpreter;
    std::vector<std::vector<bool>> m_has_label; ///< For each wanted label, by location.
    std::vector<configuration> m_starts;
    configuration m_common_start = {-1};
    std::deque<step> m_steps;
    std::unordered_map<std::vector<std::int32_t>, step_number,
                       boost::hash<std::vector<std::int32_t>>>
        m_step_numbers;
    std::vector<model_fault> m_faults;

    // The step that is being tried.
    bool m_is_committed = false;
    choices m_choices;
    std::vector<std::size_t> m_edges;
    configuration m_next;
    std::vector<clock_effect> m_effects;
    std::vector<std::size_t> m_guard_ends; ///< In `m_effects`, where the resets follow.
    std::vector<std::int32_t> m_key;
};

} // namespace bgl_games::timed

#endif
