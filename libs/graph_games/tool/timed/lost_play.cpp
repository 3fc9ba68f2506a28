// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "lost_play.hpp"

#include <algorithm>
#include <iomanip>
#include <optional>
#include <sstream>
#include <vector>

namespace bgl_games::timed
{

namespace games = boost::graph::games;

namespace
{

class sample_play
{
public:
    sample_play(const product& automaton, const game::strategy& environment)
        : m_automaton(automaton), m_environment(environment),
          m_state(environment.start<long double>())
    {
        m_text << std::setprecision(15) << "a play that the environment wins, from "
               << automaton.name(m_state.location);
    }

    std::string text()
    {
        // Each round halves a gap at most twice, so the times stay exact.
        constexpr int most_rounds = 12;
        for (int round = 0; !m_environment.is_over(m_state); ++round)
            if (round == most_rounds)
                return m_text.str() + "\n  and so on: --dot draws the environment's whole strategy";
            else if (!play_round())
                return m_text.str();
        return m_text.str() + "\n  and that is to be avoided";
    }

private:
    using move = games::timed_move<game::graph, long double>;

    /// Longer than any bound on a clock.
    static constexpr long double for_ever = 1LL << 32;

    /// Returns whether the play goes on.
    bool play_round()
    {
        const std::vector<move> own = m_environment.early_moves(m_state, games::player::even);
        const auto untried = std::find_if(
            own.begin(), own.end(),
            [this](const move& each)
            { return std::find(m_tried.begin(), m_tried.end(), *each.edge) == m_tried.end(); });
        const move answer_to_waiting = m_environment.move(m_state, for_ever);
        if (untried != own.end())
        {
            m_tried.push_back(*untried->edge);
            propose(*untried);
        }
        else if (answer_to_waiting.edge)
            make(answer_to_waiting, "the environment");
        else if (answer_to_waiting.delay < for_ever && !own.empty())
            propose(own.front());
        else
        {
            m_text << "\n  then "
                   << (answer_to_waiting.delay == for_ever
                           ? "the environment waits, and if the controller does too, it loses"
                           : "time stops, and the controller is to blame");
            return false;
        }
        return true;
    }

    void propose(const move& proposal)
    {
        const move answer = m_environment.move(m_state, proposal.delay);
        make(answer.edge ? answer : proposal, answer.edge ? "the environment" : "the controller");
    }

    void make(const move& made, const char* who)
    {
        m_state = m_environment.after(m_state, made);
        m_time += made.delay;
        m_text << "\n  at " << m_time << ' ' << who << " takes "
               << m_automaton.label(*made.edge->label, false) << ", to "
               << m_automaton.name(m_state.location);
    }

    const product& m_automaton;
    const game::strategy& m_environment;
    games::timed_state<game::graph, long double> m_state;
    long double m_time = 0;
    std::vector<game::graph::edge_descriptor> m_tried;
    std::ostringstream m_text;
};

} // namespace

std::string lost_play(const product& automaton, const game::strategy& environment)
{
    return sample_play(automaton, environment).text();
}

} // namespace bgl_games::timed
