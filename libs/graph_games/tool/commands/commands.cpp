// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "commands.hpp"

#include "generate_command.hpp"
#include "parity_commands.hpp"
#include "streett_command.hpp"
#include "synthesize_command.hpp"
#include "timed_command.hpp"

#include <boost/program_options/value_semantic.hpp>

#include <algorithm>
#include <array>
#include <sstream>
#include <string_view>

namespace bgl_games
{

namespace
{

struct option_info
{
    std::string_view name;
    std::string_view letter;
    std::string_view value; ///< Empty for a switch.
    std::string_view help;
};

constexpr std::array<option_info, 20> option_infos{{
    {"output", "o", "FILE", "write to FILE, which is replaced only when complete"},
    {"algorithm", "", "NAME", "the method: "},
    {"min", "", "", "the lowest priority seen infinitely often decides"},
    {"keep-ids", "", "", "nodes of a DOT file that are named by numbers keep them"},
    {"verify", "", "", "check the answer before writing it"},
    {"json", "", "", "write one line of JSON for each automaton"},
    {"dot", "", "FILE", "draw the answer for Graphviz"},
    {"strategy", "", "FILE", "save the strategy of player 1 in a HOA game, with its memory"},
    {"stats", "", "", "end standard error with sizes and times in JSON"},
    {"timeout", "", "S", "give up after S seconds, with status 3"},
    {"threads", "", "N", "use at most N threads; by default one for each core"},
    {"realizability", "", "", "stop at the verdict"},
    {"outs", "", "A,B", "the propositions that the controller sets"},
    {"ins", "", "C,D", "those that it does not set"},
    {"moore", "", "", "set the outputs before the inputs of the step are seen"},
    {"conjoin", "", "", "the automata of the stream are parts of one specification"},
    {"format", "", "NAME", "aag, aig or hoa; by default aig for -o FILE.aig, and else aag"},
    {"reach", "", "LABELS", "the controller must come to a state with all of these labels"},
    {"avoid", "", "LABELS", "the controller must keep out of the states with all of them"},
    {"seed", "", "N", "seed of the random choices, 1 by default"},
}};

const option_info& info_of(std::string_view name)
{
    return *std::find_if(option_infos.begin(), option_infos.end(),
                         [name](const option_info& info) { return info.name == name; });
}

constexpr const char* help_on_files_and_status = R"(
An input may be - for standard input, and may be packed by gzip, bzip2 or xz.
Exit status: 0 answered, 1 a solution is wrong, 2 bad usage or input,
3 out of time or memory, or past a limit.
)";

} // namespace

std::vector<command> all_commands()
{
    return {
        {"solve",
         {"GAME"},
         {"output", "algorithm", "min", "keep-ids", "verify", "json", "dot", "strategy", "stats",
          "timeout", "threads"},
         "Solves a parity game in PGSolver format, and writes its solution.",
         "  bgl-games solve game.pg\n"
         "  bgl-games solve game.pg.gz -o game.sol --verify --timeout 60\n"
         "  bgl-games solve game.pg --dot game.dot && dot -Tsvg -O game.dot\n",
         run_solve,
         "auto (the default), hierarchical, zielonka, priority-promotion, tangle-learning, "
         "progress-measures, big-step, subexponential or quasi-polynomial"},
        {"verify",
         {"GAME", "SOLUTION"},
         {"min", "keep-ids", "threads"},
         "Checks a solution of a parity game, whichever tool wrote it, or a strategy for a HOA "
         "game.",
         "  bgl-games verify game.pg game.sol\n"
         "  bgl-games solve game.hoa --strategy saved && bgl-games verify game.hoa saved\n",
         run_verify,
         ""},
        {"streett",
         {"AUTOMATA"},
         {"algorithm", "json", "dot", "stats", "timeout"},
         "Tells whether each automaton of a HOA file accepts a word, and how.",
         "  bgl-games streett automata.hoa\n"
         "  ltl2tgba 'GFa & GFb' | bgl-games streett - --json\n",
         run_streett,
         "auto (the default), hierarchical, basic or lock-step"},
        {"synthesize",
         {"SPEC"},
         {"output", "outs", "ins", "moore", "conjoin", "format", "realizability", "verify", "dot",
          "stats", "timeout"},
         "Builds a controller circuit for a specification in HOA, or shows why there is none.",
         "  bgl-games synthesize spec.ehoa -o controller.aag --verify\n"
         "  ltl2tgba -G -D -f 'G(r -> F g)' -f 'G(g -> X !g)' |\n"
         "      bgl-games synthesize - --outs g --conjoin\n",
         run_synthesize,
         ""},
        {"timed",
         {"MODEL"},
         {"reach", "avoid", "output", "verify", "dot", "stats", "timeout"},
         "Solves a timed game in TChecker's format, and gives the winner's strategy.",
         "  bgl-games timed crossing.tck --avoid bad -o controller.json --verify\n"
         "  bgl-games timed fischer.tck --reach cs1,cs2\n",
         run_timed,
         ""},
        {"generate",
         {"FAMILY", "SIZE"},
         {"seed"},
         "Writes a game or an automaton of a benchmark family.",
         "  bgl-games generate buchi-chain 2000 | bgl-games solve - -o /dev/null --stats\n",
         run_generate,
         ""},
    };
}

boost::program_options::options_description options_of(const command& chosen)
{
    boost::program_options::options_description described("Options");
    for (const std::string& name : chosen.option_names)
    {
        const option_info& info = info_of(name);
        const std::string names = info.letter.empty() ? name : name + ',' + info.letter.front();
        const std::string help =
            std::string(info.help) + (name == "algorithm" ? chosen.algorithms : "");
        if (info.value.empty())
            described.add_options()(names.c_str(), help.c_str());
        else
            described.add_options()(
                names.c_str(),
                boost::program_options::value<std::string>()->value_name(std::string(info.value)),
                help.c_str());
    }
    described.add_options()("help,h", "show this text");
    return described;
}

std::string usage_line(const command& chosen)
{
    std::ostringstream line;
    line << "bgl-games " << chosen.name;
    for (const std::string& operand : chosen.operands)
        line << ' ' << operand;
    for (const std::string& name : chosen.option_names)
    {
        const option_info& info = info_of(name);
        line << (info.letter.empty() ? " [--" : " [-")
             << (info.letter.empty() ? info.name : info.letter) << (info.value.empty() ? "" : " ")
             << info.value << ']';
    }
    return line.str();
}

std::string command_help(const command& chosen)
{
    std::ostringstream text;
    text << "Usage: " << usage_line(chosen) << "\n\n"
         << chosen.summary << "\n\n"
         << options_of(chosen);
    if (chosen.run == run_generate)
        text << "\nFamilies:\n" << describe_families();
    text << "\nExamples:\n" << chosen.examples << help_on_files_and_status;
    return text.str();
}

std::string general_help()
{
    std::string text =
        "Solves parity games and timed games, and finds accepting runs of automata.\n\nUsage:\n";
    std::string examples;
    for (const command& each : all_commands())
    {
        text += "  " + usage_line(each) + "\n      " + each.summary + '\n';
        examples += each.examples;
    }
    return text + "  bgl-games COMMAND --help\n      Lists the options, algorithms or families.\n" +
           "  bgl-games --version\n\nExamples:\n" + examples + help_on_files_and_status;
}

} // namespace bgl_games
