// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_SPLITTING_HPP
#define BOOST_GRAPH_GAMES_DETAIL_ACCEPTANCE_SPLITTING_HPP

#include <boost/graph/games/detail/acceptance/formula.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

// The ways to make a simplified formula easier. `values` is the truth of its nodes on a cycle
// through every edge of an SCC, in which all its literals occur.

namespace boost::graph::games::detail::acceptance
{

/// Calls `function(position)` for the operands of the conjunction `f`, or else for `f` itself.
template <class Function>
void for_each_conjunct(const formula& f, Function function)
{
    if (f[0].kind == node_kind::all)
        f.for_each_operand(0, function);
    else
        function(formula::position{0});
}

/// Whether some Fin atom of `f` is no conjunct.
inline bool has_nested_fin(const formula& f)
{
    return std::any_of(f.begin() + 1, f.end(),
                       [&](const formula::node& n) {
                           return n.kind == node_kind::fin &&
                                  (n.parent != 0 || f[0].kind == node_kind::any);
                       });
}

/// Literals whose recurrence is enough to satisfy the true formula `f`.
inline std::vector<set_literal> sufficient_visits(const formula& f,
                                                  const std::vector<truth>& values)
{
    std::vector<truth> given(f.size(), truth::open);
    for (formula::position i = 0; i < f.size(); ++i)
        if (bool has_choice = false; f[i].kind == node_kind::any)
            f.for_each_operand(i,
                               [&](formula::position child)
                               {
                                   if (values[child] == truth::no ||
                                       std::exchange(has_choice, true))
                                       given[child] = truth::no;
                               });
    std::vector<set_literal> literals;
    for (const formula::node& n : f.simplified([&](formula::position i) { return given[i]; }))
        if (n.is_atom())
            literals.push_back(n.set);
    return literals;
}

/// The operands of a false conjunct of `f` that has the fewest. `f` is false, and has no Fin atom
/// as a conjunct.
inline std::vector<formula::position> narrowest_choice(const formula& f,
                                                       const std::vector<truth>& values)
{
    std::vector<formula::position> best;
    std::vector<formula::position> operands;
    for_each_conjunct(f,
                      [&](formula::position conjunct)
                      {
                          if (values[conjunct] == truth::yes)
                              return;
                          operands.clear();
                          f.for_each_operand(conjunct, [&](auto i) { operands.push_back(i); });
                          if (best.empty() || operands.size() < best.size())
                              best.swap(operands);
                      });
    return best;
}

/// Two smaller formulas whose disjunction is `f`: each keeps half of the operands `choice`.
/// The second also drops the Fin atoms that the first has tried, wherever they occur.
inline std::pair<formula, formula> split(const formula& f,
                                         const std::vector<formula::position>& choice)
{
    const formula::position disjunction = f[choice[0]].parent;
    const formula::position middle = choice[choice.size() / 2];
    std::vector<set_literal> tried;
    for (const formula::position i : choice)
        if (i < middle && f[i].kind == node_kind::fin)
            tried.push_back(f[i].set);
    std::sort(tried.begin(), tried.end());
    const auto without = [&](auto is_dropped)
    {
        return f.simplified([&](formula::position i)
                            { return is_dropped(i) ? truth::no : truth::open; });
    };
    return {without([&](auto i) { return f[i].parent == disjunction && i >= middle; }),
            without(
                [&](auto i)
                {
                    return (f[i].parent == disjunction && i < middle) ||
                           (f[i].kind == node_kind::fin &&
                            std::binary_search(tried.begin(), tried.end(), f[i].set));
                })};
}

} // namespace boost::graph::games::detail::acceptance

#endif
