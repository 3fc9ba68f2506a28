// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_SAT_SOLVER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_SAT_SOLVER_HPP

#include <boost/graph/games/detail/core/span.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::hoa
{

enum class satisfiability
{
    satisfiable,
    unsatisfiable,
    too_hard
};

/// Decides one set of clauses by conflict-driven clause learning. It branches on the variable
/// that was last in a conflict, and never forgets a clause: the step limit bounds its memory.
class sat_solver
{
public:
    using literal = std::uint32_t; ///< Twice the variable, plus one if negated.

    /// Returns the positive literal of a new variable.
    literal add_variable()
    {
        const auto v = static_cast<std::uint32_t>(m_variables.size());
        m_variables.emplace_back();
        m_holds.resize(m_holds.size() + 2, 0);
        m_watchers.resize(m_holds.size());
        make_newest(v);
        return 2 * v;
    }

    /// Reorders `literals`. All clauses come before `solve`.
    void add_clause(std::vector<literal>& literals)
    {
        std::sort(literals.begin(), literals.end());
        literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
        if (literals.size() > 1)
            store(literals);
        else if (literals.empty() || holds(literals[0] ^ 1))
            m_contradictory = true;
        else if (!holds(literals[0]))
            assign(literals[0], none);
    }

    /// Subtracts its work from `steps`, and gives up when none are left.
    satisfiability solve(std::int64_t& steps)
    {
        while (!m_contradictory)
        {
            const std::uint32_t conflict = propagate();
            steps -= std::exchange(m_work, 0);
            if (steps < 0)
                return satisfiability::too_hard;
            if (conflict == none && !decide())
                return satisfiability::satisfiable;
            if (conflict != none && m_decisions.empty())
                m_contradictory = true;
            else if (conflict != none)
                learn_from(conflict);
        }
        return satisfiability::unsatisfiable;
    }

    bool holds(literal l) const { return m_holds[l] != 0; }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    struct variable
    {
        std::uint32_t level = 0;
        std::uint32_t reason = none;
        std::uint32_t older = none;
        std::uint32_t newer = none;
        std::uint64_t stamp = 0;
        bool was_true = false;
        bool in_conflict = false;
    };

    /// The first two literals are watched.
    struct clause
    {
        std::size_t first;
        std::uint32_t size;
        std::uint32_t last_found;
    };

    span<literal> literals_of(std::uint32_t c)
    {
        literal* const first = m_literals.data() + m_clauses[c].first;
        return {first, first + m_clauses[c].size};
    }

    std::uint32_t store(const std::vector<literal>& literals)
    {
        const auto c = static_cast<std::uint32_t>(m_clauses.size());
        m_clauses.push_back({m_literals.size(), static_cast<std::uint32_t>(literals.size()), 2});
        m_literals.insert(m_literals.end(), literals.begin(), literals.end());
        m_watchers[literals[0]].push_back(c);
        m_watchers[literals[1]].push_back(c);
        return c;
    }

    void assign(literal l, std::uint32_t reason)
    {
        m_holds[l] = 1;
        m_variables[l / 2].level = static_cast<std::uint32_t>(m_decisions.size());
        m_variables[l / 2].reason = reason;
        m_variables[l / 2].was_true = l % 2 == 0;
        m_trail.push_back(l);
    }

    /// Returns a clause that has become false, or `none`.
    std::uint32_t propagate()
    {
        while (m_propagated < m_trail.size())
        {
            const literal lost = m_trail[m_propagated++] ^ 1;
            std::vector<std::uint32_t>& watchers = m_watchers[lost];
            for (std::size_t i = watchers.size(); i-- > 0;)
            {
                m_work += 2;
                const std::uint32_t c = watchers[i];
                const span<literal> literals = literals_of(c);
                if (literals[0] == lost)
                    std::swap(literals[0], literals[1]);
                if (holds(literals[0]))
                    continue;
                if (watch_another(c))
                {
                    watchers[i] = watchers.back();
                    watchers.pop_back();
                }
                else if (holds(literals[0] ^ 1))
                    return c;
                else
                    assign(literals[0], c);
            }
        }
        return none;
    }

    /// Searches on from the last find, so that a long clause is not scanned again and again.
    bool watch_another(std::uint32_t c)
    {
        const span<literal> literals = literals_of(c);
        std::uint32_t& position = m_clauses[c].last_found;
        for (std::size_t tried = 2; tried < literals.size(); ++tried, ++m_work)
        {
            if (!holds(literals[position] ^ 1))
            {
                std::swap(literals[1], literals[position]);
                m_watchers[literals[1]].push_back(c);
                return true;
            }
            position = position + 1 == literals.size() ? 2 : position + 1;
        }
        return false;
    }

    bool decide()
    {
        for (; m_candidate != none; m_candidate = m_variables[m_candidate].older, ++m_work)
        {
            const literal positive = 2 * m_candidate;
            if (holds(positive) || holds(positive ^ 1))
                continue;
            m_decisions.push_back(m_trail.size());
            assign(m_variables[m_candidate].was_true ? positive : positive ^ 1, none);
            return true;
        }
        return false;
    }

    /// Learns the clause of the first unique implication point, and jumps back to assert it.
    void learn_from(std::uint32_t conflict)
    {
        resolve(conflict);
        const auto level = [this](literal l) { return m_variables[l / 2].level; };
        if (m_learnt.size() > 1)
            std::iter_swap(m_learnt.begin() + 1,
                           std::max_element(m_learnt.begin() + 1, m_learnt.end(),
                                            [&](literal a, literal b)
                                            { return level(a) < level(b); }));
        backtrack(m_learnt.size() > 1 ? level(m_learnt[1]) : 0);
        std::sort(m_involved.begin(), m_involved.end(),
                  [this](auto a, auto b) { return m_variables[a].stamp > m_variables[b].stamp; });
        for (; !m_involved.empty(); m_involved.pop_back(), m_work += 8)
        {
            m_variables[m_involved.back()].in_conflict = false;
            make_newest(m_involved.back());
        }
        assign(m_learnt[0], m_learnt.size() > 1 ? store(m_learnt) : none);
    }

    void resolve(std::uint32_t reason)
    {
        m_learnt.assign(1, 0);
        std::size_t position = m_trail.size();
        std::size_t unresolved = 0;
        do
        {
            for (const literal l : literals_of(reason))
            {
                ++m_work;
                variable& v = m_variables[l / 2];
                if (v.level == 0 || std::exchange(v.in_conflict, true))
                    continue;
                m_involved.push_back(l / 2);
                if (v.level == m_decisions.size())
                    ++unresolved;
                else
                    m_learnt.push_back(l);
            }
            do
                --position;
            while (!m_variables[m_trail[position] / 2].in_conflict);
            reason = m_variables[m_trail[position] / 2].reason;
        } while (--unresolved > 0);
        m_learnt[0] = m_trail[position] ^ 1;
    }

    void backtrack(std::size_t level)
    {
        for (; m_trail.size() > m_decisions[level]; m_trail.pop_back(), m_work += 2)
        {
            const std::uint32_t v = m_trail.back() / 2;
            m_holds[m_trail.back()] = 0;
            if (m_candidate == none || m_variables[v].stamp > m_variables[m_candidate].stamp)
                m_candidate = v;
        }
        m_decisions.resize(level);
        m_propagated = m_trail.size();
    }

    void make_newest(std::uint32_t v)
    {
        m_candidate = v;
        if (m_newest == v)
            return;
        variable& moved = m_variables[v];
        if (moved.older != none)
            m_variables[moved.older].newer = moved.newer;
        if (moved.newer != none)
            m_variables[moved.newer].older = moved.older;
        if (m_newest != none)
            m_variables[m_newest].newer = v;
        moved.older = std::exchange(m_newest, v);
        moved.newer = none;
        moved.stamp = ++m_clock;
    }

    std::vector<variable> m_variables;
    std::vector<unsigned char> m_holds;
    std::vector<std::vector<std::uint32_t>> m_watchers;
    std::vector<clause> m_clauses;
    std::vector<literal> m_literals;
    std::vector<literal> m_trail;
    std::vector<std::size_t> m_decisions; ///< Positions in `m_trail`.
    std::vector<literal> m_learnt;
    std::vector<std::uint32_t> m_involved;
    std::size_t m_propagated = 0;
    std::uint32_t m_newest = none;
    std::uint32_t m_candidate = none; ///< Every newer variable has a value.
    std::uint64_t m_clock = 0;
    std::int64_t m_work = 0;
    bool m_contradictory = false;
};

} // namespace boost::graph::games::detail::hoa

#endif
