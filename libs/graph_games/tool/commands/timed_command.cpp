// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "timed_command.hpp"

#include "../files/input_file.hpp"
#include "../files/output_file.hpp"
#include "../process/failure.hpp"
#include "../process/run_monitor.hpp"
#include "../timed/game.hpp"
#include "../timed/lost_play.hpp"
#include "../timed/scanner.hpp"

#include <boost/algorithm/string/join.hpp>
#include <boost/graph/games/io/timed_strategy.hpp>

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace bgl_games
{

namespace games = boost::graph::games;

namespace
{

class timed_run
{
public:
    explicit timed_run(const options& given)
        : m_given(given), m_monitor(given),
          m_labels(given.reach.value_or(given.avoid.value_or(std::vector<std::string>()))),
          m_watcher{{}, [this](const games::solver_progress& state) { m_monitor.solving(state); }}
    {
        if (given.has_output)
            m_out.emplace(given.output);
        if (given.dot)
            m_dot.emplace(*given.dot);
    }

    void run()
    {
        const stopwatch reading;
        input_file in(m_given.operands.front(), file_kind::timed_model, m_monitor);
        const timed::network model =
            in.read([&] { return timed::read_network(in.stream(), in.warnings()); });
        m_stats.read_seconds = reading.seconds();
        check_objective(model, in);
        in.read([&] { solve(model, in.name()); });
        m_monitor.report(m_stats);
    }

private:
    void check_objective(const timed::network& model, input_file& in) const
    {
        std::set<std::string> known;
        for (const timed::network::location& each : model.locations)
            known.insert(each.labels.begin(), each.labels.end());
        for (const std::string& label : m_labels)
            if (known.count(label) == 0)
                throw failure(bad_input, in.name(),
                              "no location has the label " + timed::in_quotes(label) +
                                  (known.empty()
                                       ? ", or any other"
                                       : ": the labels are " +
                                             timed::in_quotes(boost::algorithm::join(known, ","))));
        if (m_labels.empty() && !model.has_priorities)
            in.warn("without --reach, --avoid and priorities, the controller only has to let time "
                    "pass");
    }

    void solve(const timed::network& model, const std::string& file)
    {
        const stopwatch solving;
        timed::game game(model,
                         m_given.reach   ? timed::aim::reach
                         : m_given.avoid ? timed::aim::avoid
                                         : timed::aim::priorities,
                         m_labels, m_watcher);
        const timed::game::solution found = game.solve();
        m_stats.solve_seconds = solving.seconds();
        m_stats.vertices = found.num_explored();
        m_stats.edges = game.num_edges();
        m_stats.edge_visits = m_monitor.edge_visits();
        m_stats.zones = found.num_zones();

        if (m_given.verify)
            if (const auto fault = game.fault_of(found.strategy(m_watcher)))
                throw failure(wrong_solution, file, "the strategy is wrong " + *fault);
        if (m_out || m_dot)
            write_strategy(game.automaton(), found.strategy(m_watcher));
        const bool is_won = found.winner() == games::player::even;
        m_monitor.clear_progress();
        output_file verdict("-");
        verdict.stream() << (is_won ? "WINNING\n" : "LOSING\n");
        verdict.commit();
        for (std::optional<output_file>* each : {&m_dot, &m_out})
            if (*each)
                (*each)->commit();
        if (!is_won)
            m_monitor.say(file + ": " + explanation(game.automaton(), found));
    }

    void write_strategy(const timed::product& automaton, const timed::game::strategy& strategy)
    {
        const auto name = [&](const timed::product::configuration& at)
        { return automaton.name(at); };
        const auto label = [&](bool with_lines)
        {
            return [&, with_lines](const timed::game::graph::edge_descriptor& e)
            { return automaton.label(*e.label, with_lines); };
        };
        if (m_out)
        {
            games::write_timed_strategy(m_out->stream(), strategy, name, label(true));
            m_out->close();
        }
        if (m_dot)
        {
            games::write_timed_strategy_graphviz(m_dot->stream(), strategy, name, label(false));
            m_dot->close();
        }
    }

    std::string explanation(const timed::product& automaton,
                            const timed::game::solution& found) const
    {
        if (m_given.reach && !automaton.has_opponent())
            return "no play comes to the labels";
        return timed::lost_play(automaton, found.strategy(m_watcher));
    }

    const options& m_given;
    run_monitor m_monitor;
    std::vector<std::string> m_labels;
    timed::game::visitor m_watcher;
    std::optional<output_file> m_out;
    std::optional<output_file> m_dot;
    statistics m_stats;
};

} // namespace

int run_timed(const options& given)
{
    if (given.dot == "-" || (given.has_output && given.output == "-"))
        throw usage_failure(
            "-o and --dot need a file here, since the verdict goes to standard output");
    timed_run(given).run();
    return answered;
}

} // namespace bgl_games
