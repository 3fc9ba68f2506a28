// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command_line.hpp"

#include "../process/failure.hpp"
#include "commands.hpp"
#include "parse_number.hpp"

#include <boost/graph/games/version.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <sstream>
#include <thread>

#include <sched.h>

namespace bgl_games
{

namespace
{

/// The value of each option that was given, empty for a switch, and the operands.
struct split_arguments
{
    std::map<std::string, std::string> values;
    std::vector<std::string> operands;

    bool has(const std::string& name) const { return values.count(name) != 0; }
};

failure misuse_of(const command& chosen, const std::string& problem)
{
    return usage_failure(problem + "\nUsage: " + usage_line(chosen));
}

std::vector<boost::program_options::option> tokenize(const command& chosen,
                                                     const std::vector<std::string>& arguments)
{
    namespace po = boost::program_options;
    try
    {
        // An abbreviation that works today would break when an option is added.
        const int style =
            po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
        const auto described = options_of(chosen);
        return po::command_line_parser(arguments).options(described).style(style).run().options;
    }
    catch (const po::error& error)
    {
        throw misuse_of(chosen, error.what());
    }
}

split_arguments split_up(const command& chosen, const std::vector<std::string>& arguments)
{
    split_arguments split;
    for (const auto& token : tokenize(chosen, arguments))
    {
        const std::string& name = token.string_key;
        const std::string value = token.value.empty() ? "" : token.value.front();
        if (name.empty())
            split.operands.push_back(value);
        else if (!token.value.empty() && (value.empty() || value.rfind("--", 0) == 0))
            throw misuse_of(chosen, "the value of --" + name + " is missing");
        else if (!split.values.emplace(name, value).second && !value.empty())
            throw misuse_of(chosen, "--" + name + " is given twice");
    }
    return split;
}

double parse_timeout(const std::string& text)
{
    char* end = nullptr;
    const double seconds = std::strtod(text.c_str(), &end);
    if (*end != '\0' || !std::isfinite(seconds) || seconds <= 0)
        throw usage_failure("--timeout must be a positive number of seconds, not '" + text + "'");
    return seconds;
}

std::size_t available_cores()
{
#if defined(__linux__)
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof(allowed), &allowed) == 0)
        return static_cast<std::size_t>(CPU_COUNT(&allowed));
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

std::size_t parse_threads(const std::string& text)
{
    const auto count = parse_natural<std::uint16_t>(text, "--threads");
    if (count == 0)
        throw usage_failure("--threads must be at least 1");
    return count;
}

std::vector<std::string> parse_names(const std::string& text)
{
    std::vector<std::string> names;
    std::istringstream list(text);
    for (std::string name; std::getline(list >> std::ws, name, ',');)
        if (name.erase(name.find_last_not_of(' ') + 1); !name.empty())
            names.push_back(name);
    return names;
}

controller_format parse_format(const std::string& text)
{
    if (text != "aag" && text != "aig" && text != "hoa")
        throw usage_failure("--format must be aag, aig or hoa, not '" + text + "'");
    return text == "aag"   ? controller_format::aag
           : text == "aig" ? controller_format::aig
                           : controller_format::hoa;
}

void add_synthesis_options(const split_arguments& split, options& given)
{
    if (split.has("outs") && split.has("ins"))
        throw usage_failure("give --outs or --ins, not both: the other propositions are the rest");
    if (split.has("outs"))
        given.outs = parse_names(split.values.at("outs"));
    if (split.has("ins"))
        given.ins = parse_names(split.values.at("ins"));
    if (split.has("format"))
        given.format = parse_format(split.values.at("format"));
    else if (std::filesystem::path(given.output).extension() == ".aig")
        given.format = controller_format::aig;
    given.moore = split.has("moore");
    given.conjoin = split.has("conjoin");
    given.realizability = split.has("realizability");
}

void add_timed_options(const split_arguments& split, options& given)
{
    if (split.has("reach") && split.has("avoid"))
        throw usage_failure("give --reach or --avoid, not both");
    for (const auto& [name, labels] :
         {std::pair("reach", &given.reach), std::pair("avoid", &given.avoid)})
        if (split.has(name) && labels->emplace(parse_names(split.values.at(name))).empty())
            throw usage_failure(std::string("--") + name + " needs at least one label");
}

options to_options(const split_arguments& split)
{
    options given;
    given.operands = split.operands;
    given.has_output = split.has("output");
    if (given.has_output)
        given.output = split.values.at("output");
    if (split.has("dot"))
        given.dot = split.values.at("dot");
    if (split.has("strategy"))
        given.strategy = split.values.at("strategy");
    if (split.has("algorithm"))
        given.algorithm = split.values.at("algorithm");
    if (split.has("timeout"))
        given.timeout = parse_timeout(split.values.at("timeout"));
    if (split.has("seed"))
        given.seed = parse_natural<std::uint32_t>(split.values.at("seed"), "--seed");
    given.threads =
        split.has("threads") ? parse_threads(split.values.at("threads")) : available_cores();
    add_synthesis_options(split, given);
    add_timed_options(split, given);
    given.min = split.has("min");
    given.keep_ids = split.has("keep-ids");
    given.verify = split.has("verify");
    given.json = split.has("json");
    given.stats = split.has("stats");
    return given;
}

/// Whether writing one would replace the other.
bool is_same_file(const std::string& first, const std::string& second)
{
    namespace fs = std::filesystem;
    std::error_code error;
    if (first == "-" || second == "-")
        return false;
    if (fs::exists(first, error))
        return fs::is_regular_file(first, error) && fs::equivalent(first, second, error);
    const auto resolve = [&error](const std::string& path)
    { return fs::weakly_canonical(fs::absolute(path, error), error); };
    return resolve(first) == resolve(second) && !error;
}

void check_outputs(const options& given)
{
    const std::string& input = given.operands.front();
    std::vector<std::pair<std::string, std::string>> earlier;
    for (const auto& [option, path] :
         {std::pair("-o", std::optional(given.output)), std::pair("--dot", given.dot),
          std::pair("--strategy", given.strategy)})
    {
        if (!path)
            continue;
        if (is_same_file(input, *path))
            throw failure(bad_input, input, "the output would replace this input");
        for (const auto& [other_option, other_path] : earlier)
            if (is_same_file(other_path, *path))
                throw usage_failure(other_option + " and " + option + " name the same file");
        earlier.emplace_back(option, *path);
    }
}

command find_command(const std::string& name)
{
    std::string names;
    for (const command& each : all_commands())
    {
        if (each.name == name)
            return each;
        names += (names.empty() ? "" : ", ") + each.name;
    }
    throw usage_failure("unknown command '" + name + "': start with one of " + names +
                        ", or --help");
}

} // namespace

std::variant<invocation, std::string> parse_command_line(const std::vector<std::string>& arguments)
{
    if (arguments.empty())
        throw usage_failure("a command is missing\n\n" + general_help());
    const std::string& first = arguments.front();
    if (first == "--version")
        return std::string("bgl-games " BOOST_GRAPH_GAMES_VERSION_STRING "\n");
    if (first == "--help" || first == "-h" || first == "help")
        return arguments.size() == 1 ? general_help() : command_help(find_command(arguments[1]));

    const command chosen = find_command(first);
    const split_arguments split = split_up(chosen, {arguments.begin() + 1, arguments.end()});
    if (split.has("help"))
        return command_help(chosen);
    if (split.operands.size() < chosen.operands.size())
        throw misuse_of(chosen, chosen.operands[split.operands.size()] + " is missing");
    if (split.operands.size() > chosen.operands.size())
        throw misuse_of(chosen,
                        "unexpected argument '" + split.operands[chosen.operands.size()] + "'");
    const options given = to_options(split);
    check_outputs(given);
    return invocation{chosen.run, given};
}

} // namespace bgl_games
