// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_PAIR_CONDITION_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_PAIR_CONDITION_HPP

#include <boost/graph/games/detail/acceptance/census.hpp>
#include <boost/graph/games/detail/acceptance/formula.hpp>
#include <boost/graph/games/detail/streett/marks.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace boost::graph::games::detail::acceptance
{

/// A formula as Streett pairs, in a size that is linear in the formula: the pairs are numbered in
/// preorder, so those that an Inf atom grants are consecutive.
///
/// A clause without Fin is an obligation: a pair that is always requested. So that k of them do not
/// cost k marks a state, only the one with the fewest grants is, and its grants request the others.
class pair_condition
{
public:
    /// `set` requests or grants the pairs from `first` up to, but without, `last`.
    struct rule
    {
        set_literal set;
        bool is_request;
        pair_number first;
        pair_number last;
    };

    /// The pairs of the simplified formula `f`, if each of its disjunctions has at most one operand
    /// other than Inf atoms, and if marking them keeps the size of what `counted` has counted
    /// within a constant factor.
    static std::optional<pair_condition> of(const formula& f, const census& counted)
    {
        constexpr std::uint64_t tolerated_factor = 8;
        constexpr std::uint64_t tolerated_marks = 1024;
        pair_condition result;
        if (!result.translate(f))
            return std::nullopt;
        result.count_marks(counted);
        if (result.m_num_requests + result.m_num_grants >
            tolerated_factor * (counted.size() + f.size()) + tolerated_marks)
            return std::nullopt;
        return result;
    }

    /// The pairs of a conjunction of Inf atoms.
    static pair_condition of_visits(const formula& f, const census& counted)
    {
        pair_condition result;
        result.translate(f);
        result.count_marks(counted);
        return result;
    }

    pair_number num_pairs() const { return m_num_pairs; }
    const std::vector<rule>& rules() const { return m_rules; }

    /// The obligations, with the one that every state requests first.
    span<const pair_number> obligations() const { return m_obligations; }

    /// Bounds on the marks of states and edges together, without the first obligation.
    std::size_t num_requests() const { return static_cast<std::size_t>(m_num_requests); }
    std::size_t num_grants() const { return static_cast<std::size_t>(m_num_grants); }

private:
    bool translate(const formula& f)
    {
        std::vector<pair_number> pairs_before(std::size_t{f.size()} + 1);
        for (formula::position i = 0; i < f.size(); ++i)
        {
            std::size_t others = 0;
            f.for_each_operand(i, [&](auto child)
                               { others += f[child].kind != node_kind::inf ? 1U : 0U; });
            if (f[i].kind == node_kind::any && others > 1)
                return false;
            if ((f[i].kind == node_kind::any && others == 0) ||
                (f[i].kind == node_kind::inf && clause_of(f, i) == i))
                m_obligations.push_back(m_num_pairs++);
            else if (f[i].kind == node_kind::fin)
                ++m_num_pairs;
            pairs_before[i + 1] = m_num_pairs;
        }
        for (formula::position i = 0; i < f.size(); ++i)
            if (const auto clause = clause_of(f, i); f[i].is_atom())
                m_rules.push_back({f[i].set, f[i].kind == node_kind::fin, pairs_before[clause],
                                   pairs_before[f[clause].end]});
        return true;
    }

    /// The disjunction of which `i` is an Inf operand, or else `i`.
    static formula::position clause_of(const formula& f, formula::position i)
    {
        const bool grants_siblings =
            i != 0 && f[i].kind == node_kind::inf && f[f[i].parent].kind == node_kind::any;
        return grants_siblings ? f[i].parent : i;
    }

    void count_marks(const census& counted)
    {
        std::vector<std::uint64_t> grants(std::size_t{m_num_pairs} + 1); // Differences at first.
        for (const rule& r : m_rules)
        {
            const std::uint64_t occurrences = counted.occurrences(r.set);
            (r.is_request ? m_num_requests : m_num_grants) += occurrences * (r.last - r.first);
            grants[r.first] += r.is_request ? 0 : occurrences;
            grants[r.last] -= r.is_request ? 0 : occurrences;
        }
        std::partial_sum(grants.begin(), grants.end(), grants.begin());
        if (m_obligations.empty())
            return;
        std::iter_swap(m_obligations.begin(),
                       std::min_element(m_obligations.begin(), m_obligations.end(),
                                        [&](auto a, auto b) { return grants[a] < grants[b]; }));
        m_num_requests += grants[m_obligations[0]] * (m_obligations.size() - 1);
    }

    pair_number m_num_pairs = 0;
    std::vector<rule> m_rules;
    std::vector<pair_number> m_obligations;
    std::uint64_t m_num_requests = 0;
    std::uint64_t m_num_grants = 0;
};

} // namespace boost::graph::games::detail::acceptance

#endif
