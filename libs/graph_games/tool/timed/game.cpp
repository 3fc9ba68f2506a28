// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "game.hpp"

#include <boost/range/irange.hpp>

#include <utility>

namespace bgl_games::timed
{

namespace games = boost::graph::games;

namespace
{

constexpr auto solver = [](const auto&... given) { return games::solve_timed_game(given...); };
constexpr auto verifier = [](const auto&... given)
{ return games::verify_timed_strategy(given...); };

} // namespace

game::game(const network& given, aim objective, const std::vector<std::string>& labels,
           visitor watcher)
    : m_product(given, labels), m_aim(objective), m_watcher(std::move(watcher)),
      m_graph(
          [this](const product::configuration& from)
          {
              product::successor_list found = m_product.successors(from);
              m_num_edges += found.size();
              return found;
          })
{
}

/// Unless the game `is_opposed`, all edges are Even's.
template <class Function, class Objective, class... Rest>
auto game::call(Function function, bool is_opposed, Objective objective, const Rest&... rest)
{
    using edge = graph::edge_descriptor;
    return function(
        m_graph, m_product.parts().clocks,
        [&](const edge& e)
        { return is_opposed ? m_product[m_graph[e]].owner : games::player::even; },
        [this](const edge& e) -> const auto& { return m_product[m_graph[e]].guard; },
        [this](const edge& e) -> const auto& { return m_product[m_graph[e]].resets; },
        [this](const product::configuration& at) { return m_product.invariant(at); }, objective,
        m_product.start(), rest..., m_watcher);
}

template <class Function, class... Rest>
auto game::call_with_objective(Function function, const Rest&... rest)
{
    const configuration_set labelled = [this](const product::configuration& at)
    { return m_product.has_labels(at); };
    const auto priority = [this](const product::configuration& at)
    { return m_product.priority(at); };
    return m_aim == aim::reach   ? call(function, true, games::reaching(labelled), rest...)
           : m_aim == aim::avoid ? call(function, true, games::avoiding(labelled), rest...)
                                 : call(function, true, priority, rest...);
}

game::solution game::solve()
{
    solution found = call_with_objective(solver);
    const std::size_t num_read = m_num_edges;
    check_faults();
    m_num_edges = num_read;
    return found;
}

void game::check_faults()
{
    for (const std::size_t i : boost::irange(m_product.faults().size())) // More may come.
    {
        const configuration_set is_fault =
            [end = product::dead_end_of(i)](const product::configuration& at) { return at == end; };
        if (call(solver, false, games::reaching(is_fault)).winner() == games::player::even)
            report(m_product.faults()[i]);
    }
}

std::optional<std::string> game::fault_of(const strategy& claimed)
{
    if (const auto checked = call_with_objective(verifier, claimed); !checked)
        return "in " + m_product.name(checked.vertex()) + ": " + checked.reason();
    return std::nullopt;
}

} // namespace bgl_games::timed
