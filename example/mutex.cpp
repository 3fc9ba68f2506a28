// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::example[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/games/fair_run.hpp>
// end::example[]
#include <boost/graph/games/fairness_pairs.hpp>
#include <boost/graph/games/solve_streett.hpp>
// tag::example[]

#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

namespace games = boost::graph::games;

struct step
{
    std::string action;
};

using transition_system =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, step>;

// The processes A and B are each (i)dle, (w)aiting for the semaphore, or (c)ritical.
transition_system make_mutex(const std::vector<std::string>& states)
{
    transition_system g(states.size());
    for (std::size_t v = 0; v < states.size(); ++v)
        for (const std::size_t process : {0U, 1U})
        {
            std::string next = states[v];
            const std::size_t phase = std::string("iwc").find(next[process]);
            next[process] = "wci"[phase];
            const std::string verb = phase == 0 ? " asks" : phase == 1 ? " enters" : " leaves";
            const auto found = std::find(states.begin(), states.end(), next);
            if (found != states.end())
                add_edge(v, static_cast<std::size_t>(found - states.begin()),
                         {"AB"[process] + verb}, g);
        }
    return g;
}

int main()
{
    // The semaphore rules out "cc".
    const std::vector<std::string> states{"ii", "iw", "ic", "wi", "ww", "wc", "ci", "cw"};
    const transition_system g = make_mutex(states);
    const auto action = get(&step::action, g);

    for (const auto owed : {games::fairness::weak, games::fairness::strong})
    {
        const auto run = games::fair_run(g, action, owed, 0, games::eventually_never("A enters"));
        std::cout << (owed == games::fairness::weak ? "Weak" : "Strong") << " fairness: A "
                  << (run ? "starves.\n" : "does not starve.\n");
        if (!run)
            continue;
        for (const auto e : run->stem)
            std::cout << "  " << states[source(e, g)] << ": " << g[e].action << '\n';
        std::cout << "  and then for ever:\n";
        for (const auto e : run->cycle)
            std::cout << "  " << states[source(e, g)] << ": " << g[e].action << '\n';
    }
    // end::example[]

    // tag::pairs[]
    const auto pairs = games::fairness_pairs(g, action, games::fairness::strong);
    std::vector<int> has_fair_run(num_vertices(g));
    games::solve_streett(g, pairs.requests, pairs.grants, has_fair_run.data());
    std::cout << pairs.actions.size() << " pairs; fair runs start at "
              << std::count(has_fair_run.begin(), has_fair_run.end(), 1) << " of "
              << num_vertices(g) << " states.\n";
    // end::pairs[]
    // tag::example[]
}
// end::example[]
