// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_LABEL_CIRCUIT_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_LABEL_CIRCUIT_HPP

#include <boost/graph/games/detail/core/span.hpp>
#include <boost/graph/games/detail/hoa/sat_solver.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::games::detail::hoa
{

/// The propositions that are true, in rising order.
using letter = std::vector<std::uint32_t>;

/// Labels as a circuit of conjunctions and negations, in which an alias is shared, not copied.
class label_circuit
{
public:
    /// Four times the number of a proposition or gate, plus two for a gate, plus one if negated.
    using wire = std::uint32_t;

    static constexpr wire always = 2; ///< Gate 0 has no inputs.

    static wire proposition(std::uint32_t number) { return 4 * number; }
    static wire negation(wire w) { return w ^ 1; }

    wire conjunction(span<const wire> inputs) { return add_gate(inputs, 0); }
    wire disjunction(span<const wire> inputs) { return negation(add_gate(inputs, 1)); }

    std::size_t num_gates() const { return m_offsets.size() - 1; }

    /// Drops all but the first `gates` gates.
    void truncate(std::size_t gates)
    {
        m_offsets.resize(gates + 1);
        m_inputs.resize(m_offsets.back());
    }

    /// Looks for a letter that makes `root` true. Subtracts its work from `steps`.
    satisfiability satisfy(wire root, std::int64_t& steps, letter& witness)
    {
        witness.clear();
        const bool found = satisfy_by_first_choices(root, steps, witness);
        forget_demands();
        if (steps < 0)
            return satisfiability::too_hard;
        const auto result = found ? satisfiability::satisfiable : search(root, steps, witness);
        std::sort(witness.begin(), witness.end());
        return result;
    }

private:
    /// What storing a literal costs the solver, in its steps.
    static constexpr std::int64_t encoding_steps = 40;

    static bool is_gate(wire w) { return (w & 2) != 0; }
    static bool is_negated(wire w) { return (w & 1) != 0; }

    wire add_gate(span<const wire> inputs, wire negate)
    {
        for (const wire input : inputs)
            m_inputs.push_back(input ^ negate);
        m_offsets.push_back(m_inputs.size());
        return static_cast<wire>(4 * (num_gates() - 1) + 2);
    }

    span<const wire> inputs_of(wire gate) const
    {
        return {m_inputs.data() + m_offsets[gate / 4], m_inputs.data() + m_offsets[gate / 4 + 1]};
    }

    /// Queues `w` as a wire that should be true, once.
    void demand(wire w)
    {
        if (w >= m_is_demanded.size())
            m_is_demanded.resize(std::size_t{w | 3} + 1, false);
        if (!m_is_demanded[w])
            m_demands.push_back(w);
        m_is_demanded[w] = true;
    }

    void forget_demands()
    {
        for (const wire w : m_demands)
            m_is_demanded[w] = false;
        m_demands.clear();
    }

    /// Takes the first term of each disjunction, which settles the labels that tools write.
    bool satisfy_by_first_choices(wire root, std::int64_t& steps, letter& witness)
    {
        demand(root);
        for (std::size_t next = 0; next < m_demands.size();)
        {
            const wire w = m_demands[next++];
            --steps;
            if (m_is_demanded[negation(w)] || w == negation(always))
                return false;
            if (is_gate(w) && is_negated(w))
                demand(negation(inputs_of(w)[0]));
            else if (is_gate(w))
            {
                steps -= static_cast<std::int64_t>(inputs_of(w).size());
                for (const wire input : inputs_of(w))
                    demand(input);
            }
            else if (!is_negated(w))
                witness.push_back(w / 4);
        }
        return true;
    }

    satisfiability search(wire root, std::int64_t& steps, letter& witness)
    {
        sat_solver solver;
        m_clause.assign(1, encode(root, solver));
        solver.add_clause(m_clause);
        for (std::size_t next = 0; next < m_demands.size() && steps >= 0;)
            if (const wire w = m_demands[next++]; is_gate(w))
                steps -= encoding_steps * encode_gate(w, solver);
        const auto result = steps < 0 ? satisfiability::too_hard : solver.solve(steps);
        witness.clear();
        for (const wire w : m_demands)
            if (!is_gate(w) && !is_negated(w) && solver.holds(m_variable_of[w / 2]))
                witness.push_back(w / 4);
        forget_demands();
        return result;
    }

    /// The solver's literal for `w`.
    sat_solver::literal encode(wire w, sat_solver& solver)
    {
        const std::size_t known = m_demands.size();
        demand(w);
        m_variable_of.resize(m_is_demanded.size() / 2);
        if (m_demands.size() > known && !m_is_demanded[negation(w)])
            m_variable_of[w / 2] = solver.add_variable();
        return m_variable_of[w / 2] ^ (w & 1);
    }

    /// Adds the clauses by which `gate` implies its inputs, and returns the number of inputs.
    std::int64_t encode_gate(wire gate, sat_solver& solver)
    {
        const sat_solver::literal unused = encode(gate, solver) ^ 1;
        if (is_negated(gate))
        {
            m_clause.assign(1, unused);
            for (const wire input : inputs_of(gate))
                m_clause.push_back(encode(negation(input), solver));
            solver.add_clause(m_clause);
        }
        else
            for (const wire input : inputs_of(gate))
            {
                m_clause.assign({unused, encode(input, solver)});
                solver.add_clause(m_clause);
            }
        return static_cast<std::int64_t>(inputs_of(gate).size());
    }

    std::vector<std::size_t> m_offsets = {0, 0};
    std::vector<wire> m_inputs;
    std::vector<wire> m_demands;
    std::vector<bool> m_is_demanded;
    std::vector<sat_solver::literal> m_variable_of;
    std::vector<sat_solver::literal> m_clause;
};

} // namespace boost::graph::games::detail::hoa

#endif
