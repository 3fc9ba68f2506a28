// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/hoa_text.hpp"

#include <boost/graph/games/detail/acceptance/solve.hpp>
#include <boost/graph/games/detail/acceptance/verify.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(acceptance_test)

namespace detail = boost::graph::games::detail;
namespace acceptance = detail::acceptance;

using acceptance::state;
using detail::streett_method;
using std::to_string;
using support::join_pieces;
using support::tabled_formula;

constexpr std::size_t num_sets = tabled_formula::num_variables / 2;
constexpr std::array methods{streett_method::automatic, streett_method::hierarchical,
                             streett_method::basic, streett_method::lock_step};

/// A small automaton, with sets of states, edges and acceptance sets as bit masks.
struct model
{
    struct edge
    {
        std::size_t source;
        std::size_t target;
        std::size_t sets; ///< Those of the source too.
    };

    std::size_t size = 0;
    std::vector<state> starts;
    std::vector<edge> edges;
    tabled_formula
        condition; ///< Variable s: set s recurs. Variable num_sets + s: its complement does.
    std::string text;

    bool accepts(std::size_t chosen) const
    {
        std::size_t row = 0;
        for (std::size_t e = 0; e < edges.size(); ++e)
            if (((chosen >> e) & 1) != 0)
                row |= edges[e].sets | ((~edges[e].sets % (1U << num_sets)) << num_sets);
        return condition.table[row];
    }

    /// The states that reach `goal` by `chosen` edges.
    std::size_t reaching(std::size_t goal, std::size_t chosen) const
    {
        for (std::size_t round = 0; round < size; ++round)
            for (std::size_t e = 0; e < edges.size(); ++e)
                goal |= ((chosen >> e) & (goal >> edges[e].target) & 1) << edges[e].source;
        return goal;
    }

    /// Tries every set of edges as the one that a run repeats.
    std::size_t winning() const
    {
        std::size_t good = 0;
        for (std::size_t chosen = 1; chosen < std::size_t{1} << edges.size(); ++chosen)
        {
            std::size_t ends = 0;
            for (std::size_t e = 0; e < edges.size(); ++e)
                ends |= ((chosen >> e) & 1) * ((1U << edges[e].source) | (1U << edges[e].target));
            bool is_good = (ends & ~good) != 0 && accepts(chosen);
            for (std::size_t s = 0; s < size && is_good; ++s)
                is_good = ((ends >> s) & 1) == 0 || reaching(std::size_t{1} << s, chosen) == ends;
            good |= is_good ? ends : 0;
        }
        return reaching(good, ~std::size_t{0});
    }
};

tabled_formula random_atom(std::mt19937& random, bool is_inf)
{
    const std::size_t set = random() % num_sets;
    const bool complemented = random() % 5 == 0;
    return tabled_formula::variable(
        set + (complemented ? num_sets : 0), is_inf,
        (is_inf ? "Inf(" : "Fin(") + std::string(complemented ? "!" : "") + to_string(set) + ")");
}

/// Takes turns among parity, Streett, Rabin, conjunctions of clauses, and any tree.
tabled_formula random_condition(std::mt19937& random, unsigned shape)
{
    const auto fin = [&] { return random_atom(random, false); };
    const auto inf = [&] { return random_atom(random, true); };
    const auto any = [&]
    {
        return random() % 20 == 0 ? tabled_formula::constant(random() % 2 == 0)
                                  : random_atom(random, random() % 2 == 0);
    };
    if (shape >= 4)
        return support::random_tree(random, 1 + random() % (shape == 4 ? 10 : 70), false, any);
    tabled_formula f = any();
    for (std::size_t steps = random() % 6; steps > 0; --steps)
    {
        const tabled_formula first = fin();
        const tabled_formula second = inf();
        f = shape == 0   ? (random() % 2 == 0 ? first & f : second | f)
            : shape == 1 ? f & (random() % 3 == 0 ? second : first | second)
            : shape == 2 ? f | (first & second)
                         : f & (first | support::random_tree(random, 2, false, any));
    }
    return f;
}

std::string sets_text(std::size_t sets)
{
    return " {" +
           join_pieces(num_sets, " ",
                       [&](auto s) { return ((sets >> s) & 1) != 0 ? to_string(s) : ""; }) +
           "}\n";
}

model random_model(unsigned seed)
{
    std::mt19937 random(seed);
    const auto random_sets = [&](bool wanted) -> std::size_t
    {
        const std::size_t sets = wanted ? random() % (1U << num_sets) : 0;
        return sets & random();
    };
    model m;
    m.size = 1 + random() % 6;
    m.condition = random_condition(random, seed % 6);
    m.text = "HOA: v1 Acceptance: " + to_string(num_sets) + " " + m.condition.text;
    for (std::size_t count = random() % 3; count > 0; --count)
        m.text +=
            " Start: " + to_string(m.starts.emplace_back(static_cast<state>(random() % m.size)));
    m.text += " --BODY--\n";
    const std::size_t placement = random() % 3;
    for (std::size_t s = 0; s < m.size; ++s)
    {
        const std::size_t of_state = random_sets(placement != 0);
        m.text += "State: " + to_string(s) + sets_text(of_state);
        for (std::size_t count = random() % (2 + 8 / m.size) + random() % 2;
             count > 0 && m.edges.size() < 9; --count)
        {
            const std::size_t of_edge = random_sets(placement != 1);
            m.edges.push_back({s, random() % m.size, of_state | of_edge});
            m.text += "[t] " + to_string(m.edges.back().target) + sets_text(of_edge);
        }
    }
    m.text += "--END--";
    return m;
}

bool is_right(const model& m, std::size_t winning, const detail::hoa::automaton& a,
              const acceptance::answer& found)
{
    bool is_empty = true;
    for (const state s : m.starts)
        is_empty = is_empty && ((winning >> s) & 1) == 0;
    for (std::size_t s = 0; s < m.size; ++s)
        if (found.winning[s] != (((winning >> s) & 1) != 0))
            return false;
    if (!found.lasso)
        return is_empty;
    std::size_t repeated = 0;
    for (const auto& edge : found.lasso->cycle)
        repeated |= std::size_t{1} << edge.position;
    return m.accepts(repeated) && verify_lasso(a, a.condition, m.starts, *found.lasso);
}

BOOST_AUTO_TEST_CASE(every_route_agrees_with_brute_force)
{
    std::size_t num_with_lasso = 0;
    std::size_t num_parity = 0;
    for (unsigned seed = 0; seed < 6000; ++seed)
    {
        const model m = random_model(seed);
        const std::size_t winning = m.winning();
        const auto a = support::parse_hoa(m.text);
        const streett_method method = methods[seed / 6 % methods.size()];
        detail::monitor<state> events;
        const auto found = acceptance::solve(a, a.condition, m.starts, method, events);
        BOOST_TEST_REQUIRE(is_right(m, winning, a, found), m.text);
        num_with_lasso += found.lasso ? 1U : 0U;

        // Only large inputs would take the other two routes with a conjunction of pairs.
        acceptance::census counted(num_sets);
        acceptance::lazy_union cases(a, num_sets, counted, method, events);
        BOOST_TEST_REQUIRE(is_right(m, winning, a, cases.solve(a.condition, m.starts)), m.text);
        const auto simplified =
            a.condition.simplified([](auto) { return acceptance::truth::open; });
        if (const auto priorities = acceptance::parity_condition::of(simplified))
        {
            BOOST_TEST_REQUIRE(
                is_right(m, winning, a, solve_parity(a, *priorities, m.starts, events)), m.text);
            ++num_parity;
        }
    }
    BOOST_TEST((num_with_lasso > 1500 && num_with_lasso < 4500));
    BOOST_TEST(num_parity > 1000);
}

/// Solves from state 0, and holds the work to a multiple of the length of the text.
std::size_t count_winning(std::size_t sets, const std::string& condition, const std::string& body,
                          std::size_t work_per_byte = 10)
{
    const std::string text = "HOA: v1 Start: 0 Acceptance: " + to_string(sets) + " " + condition +
                             " --BODY-- " + body + " --END--";
    const auto a = support::parse_hoa(text);
    const std::vector<state> starts{0};
    detail::monitor<state> events;
    const auto found = acceptance::solve(a, a.condition, starts, streett_method::automatic, events);
    BOOST_TEST(found.lasso.has_value() == found.winning[0]);
    BOOST_TEST((!found.lasso || verify_lasso(a, a.condition, starts, *found.lasso)));
    BOOST_TEST(events.work() < work_per_byte * text.size());
    return static_cast<std::size_t>(std::count(found.winning.begin(), found.winning.end(), true));
}

constexpr std::size_t many = 4000;

/// State i is in set i, has a loop, and leads to state i + 1.
std::string path_of_loops()
{
    return join_pieces(many, " ",
                       [](auto i)
                       {
                           return "State: " + to_string(i) + " {" + to_string(i) + "} [t] " +
                                  to_string(i) + " [t] " + to_string(std::min(i + 1, many - 1));
                       });
}

BOOST_AUTO_TEST_CASE(thousands_of_pairs_take_linear_work)
{
    const auto pair = [](const char* connective)
    {
        return [=](auto j) {
            return "(Fin(" + to_string(2 * j) + ")" + connective + "Inf(" + to_string(2 * j + 1) +
                   "))";
        };
    };
    BOOST_TEST(count_winning(many, join_pieces(many / 2, "&", pair("|")), path_of_loops()) == many);
    BOOST_TEST(count_winning(many, join_pieces(many / 2 - 1, "|", pair("&")), path_of_loops()) ==
               many - 2);
}

BOOST_AUTO_TEST_CASE(thousands_of_obligations_take_linear_work)
{
    const auto all_of = [](const std::string& atom)
    { return join_pieces(many, "&", [&](auto j) { return atom + to_string(j) + ")"; }); };
    BOOST_TEST(count_winning(many, all_of("Inf("), path_of_loops()) == 0U);
    BOOST_TEST(count_winning(many, all_of("Inf("), path_of_loops() + " [t] 0") == many);
    BOOST_TEST(count_winning(many, all_of("Inf(!"), path_of_loops(), 20) == 0U);
    BOOST_TEST(count_winning(many, all_of("Inf(!"), path_of_loops() + " [t] 0") == many);
}

BOOST_AUTO_TEST_CASE(deep_parity_takes_nearly_linear_work)
{
    const std::string max_even = join_pieces(many, "",
                                             [](auto i)
                                             {
                                                 return (i % 2 == 0 ? "Fin(" : "Inf(") +
                                                        to_string(many - 1 - i) +
                                                        (i % 2 == 0 ? ")&(" : ")|(");
                                             }) +
                                 "f" + std::string(many, ')');
    BOOST_TEST(count_winning(many, max_even, path_of_loops()) == many - 1);

    // A ladder whose even sets all come with a higher odd one: peeling would take a round for each.
    const auto rung = [](std::size_t i)
    {
        return "State: " + to_string(i) + " [t] " + to_string(std::min(i + 1, many / 2 - 1)) +
               " {" + to_string(2 * i + 1) + "} [t] " + to_string(i == 0 ? 1 : i - 1) + " {" +
               to_string(i == 0 ? 1 : 2 * i - 2) + "}";
    };
    BOOST_TEST(count_winning(many, max_even, join_pieces(many / 2, " ", rung)) == 0U);
}

BOOST_AUTO_TEST_CASE(a_hard_formula_is_refused)
{
    // A cycle sets variable v by taking one of the two edges that leave state v.
    const auto solve = [](std::size_t holes)
    {
        const std::size_t size = holes * (holes + 1);
        const auto literal = [](std::size_t v, bool sign)
        { return "Fin(" + to_string(2 * v + (sign ? 1 : 0)) + ")"; };
        const auto choice = [&](std::size_t v)
        {
            const std::string next = " [t] " + to_string((v + 1) % size);
            return "State: " + to_string(v) + next + " {" + to_string(2 * v) + "}" + next + " {" +
                   to_string(2 * v + 1) + "}";
        };
        return count_winning(2 * size, support::pigeonhole_clauses(holes, literal),
                             join_pieces(size, " ", choice), 100);
    };
    BOOST_TEST(solve(2) == 0U);
    BOOST_CHECK_THROW(solve(12), acceptance::too_complex);
}

BOOST_AUTO_TEST_CASE(the_verifier_rejects_each_kind_of_wrong_lasso)
{
    const auto a = support::parse_hoa("HOA: v1 Acceptance: 1 Fin(!0) --BODY-- "
                                      "State: 0 [t] 1 State: 1 [t] 1 {0} [t] 1 [t] 0 --END--");
    const std::vector<state> starts{0};
    const auto reason = [&](const detail::indexed_lasso<state>& run)
    { return verify_lasso(a, a.condition, starts, run).reason(); };
    BOOST_TEST(reason({{{0, 1, 0}}, {{1, 1, 1}}}) == "");
    BOOST_TEST(reason({{{0, 1, 0}}, {}}) == "the cycle is empty");
    BOOST_TEST(reason({{}, {{1, 1, 1}}}) == "the lasso does not start at an initial state");
    BOOST_TEST(reason({{{0, 1, 1}}, {{1, 1, 1}}}) == "the next step is not an edge of this state");
    BOOST_TEST(reason({{{0, 1, 0}}, {{1, 1, 3}}}) == "the next step is not an edge of this state");
    BOOST_TEST(reason({{{0, 1, 0}}, {{1, 0, 3}}}) == "the cycle does not close");
    BOOST_TEST(reason({{{0, 1, 0}}, {{1, 1, 1}, {1, 1, 2}}}) ==
               "the cycle does not satisfy the acceptance formula");
}

BOOST_AUTO_TEST_SUITE_END()
