// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_HOA_ACCEPTANCE_PARSER_HPP
#define BOOST_GRAPH_GAMES_DETAIL_HOA_ACCEPTANCE_PARSER_HPP

#include <boost/graph/games/detail/acceptance/formula.hpp>
#include <boost/graph/games/detail/hoa/expression_parser.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph::games::detail::hoa
{

/// Makes an acceptance formula for `expression_parser`.
class acceptance_builder
{
    using formula = acceptance::formula;
    using node_kind = acceptance::node_kind;
    using handle = expression_parser::handle;

public:
    static constexpr bool has_negation = false;

    explicit acceptance_builder(std::size_t num_sets) : m_num_sets(num_sets) {}

    handle atom(lexer& in, std::string& text)
    {
        in.check_limit(++m_atoms, max_atoms, "atoms in the acceptance formula");
        const bool is_true = in.accept(token::identifier, "t");
        if (is_true || in.accept(token::identifier, "f"))
        {
            text += in.text();
            return add(is_true ? node_kind::all : node_kind::any, {});
        }
        const bool is_fin = in.accept(token::identifier, "Fin");
        if (!is_fin && !in.accept(token::identifier, "Inf"))
            in.fail_expecting("Fin, Inf, t, f or '(' in the acceptance formula");
        in.expect('(', "'(' after Fin or Inf");
        const bool complemented = in.accept('!');
        const std::uint64_t set = in.expect_number("the number of an acceptance set");
        if (set >= m_num_sets)
            in.fail(out_of_range("acceptance set", set, "Acceptance", m_num_sets));
        in.expect(')', "')' after the number of the set");
        text.append(is_fin ? "Fin(" : "Inf(").append(complemented ? "!" : "");
        text.append(std::to_string(set)).append(")");
        const handle added = add(is_fin ? node_kind::fin : node_kind::inf, {});
        m_nodes[added].set = static_cast<acceptance::set_literal>(2 * set + (complemented ? 1 : 0));
        return added;
    }

    handle conjunction(span<const handle> operands) { return add(node_kind::all, operands); }
    handle disjunction(span<const handle> operands) { return add(node_kind::any, operands); }

    formula finish()
    {
        // The nodes came in postorder, which backwards is a preorder.
        const auto last = static_cast<handle>(m_nodes.size() - 1);
        for (handle i = 0; i < last; ++i)
            m_nodes[i].parent = last - m_nodes[i].parent;
        std::reverse(m_nodes.begin(), m_nodes.end());
        return formula(std::move(m_nodes));
    }

private:
    handle add(node_kind kind, span<const handle> operands)
    {
        const auto added = static_cast<handle>(m_nodes.size());
        for (const handle operand : operands)
            m_nodes[operand].parent = added;
        m_nodes.push_back({kind});
        return added;
    }

    std::size_t m_num_sets;
    std::size_t m_atoms = 0;
    std::vector<formula::node> m_nodes;
};

} // namespace boost::graph::games::detail::hoa

#endif
