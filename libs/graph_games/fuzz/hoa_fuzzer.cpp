// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "require.hpp"

#include <boost/graph/games/detail/acceptance/solve.hpp>
#include <boost/graph/games/detail/acceptance/verify.hpp>
#include <boost/graph/games/io/hoa.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace
{

namespace games = boost::graph::games;
namespace acceptance = games::detail::acceptance;
namespace hoa = games::detail::hoa;

void check_answer(const hoa::automaton& a)
{
    constexpr auto method = games::detail::streett_method::automatic;
    const std::vector<hoa::state> starts(a.header.start.begin(), a.header.start.end());
    games::detail::monitor<hoa::state> events;
    const acceptance::answer found = acceptance::solve(a, a.condition, starts, method, events);
    fuzz::require(found.lasso.has_value() == std::any_of(starts.begin(), starts.end(),
                                                         [&](auto s) { return found.winning[s]; }),
                  "there is a lasso if an initial state wins");
    fuzz::require(!found.lasso || verify_lasso(a, a.condition, starts, *found.lasso),
                  "the lasso verifies");
    acceptance::census counted(a.condition.num_sets());
    acceptance::lazy_union cases(a, a.condition.num_sets(), counted, method, events);
    fuzz::require(cases.solve(a.condition, starts).winning == found.winning,
                  "splitting gives the same states");
}

struct reading
{
    std::string automata; ///< As the writer gives them.
    std::string messages;
};

reading read_and_write(const std::string& input, std::size_t block_size, bool solves)
{
    std::string messages;
    const auto note = [&](std::size_t line, const std::string& message)
    { messages += std::to_string(line) + message; };
    std::istringstream in(input);
    std::ostringstream out;
    try
    {
        hoa::stream_parser parser(games::detail::text_source(in, note, block_size));
        while (auto automaton = parser.next())
        {
            try
            {
                if (solves)
                    check_answer(*automaton);
            }
            catch (const acceptance::too_complex&)
            {
                // A refusal is allowed.
            }
            games::write_hoa(out, games::hoa_automaton(std::move(*automaton)));
        }
    }
    catch (const games::parse_error& error)
    {
        fuzz::require(error.line() >= 1 && error.line() <= input.size() + 1, "the line exists");
        note(error.line(), error.what());
    }
    return {out.str(), messages};
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::string input(data, data + size);
    const reading whole = read_and_write(input, 4096, true);
    const reading pieces = read_and_write(input, 32 + size % 8, false);
    fuzz::require(whole.automata == pieces.automata && whole.messages == pieces.messages,
                  "the size of blocks does not matter");
    fuzz::require(read_and_write(whole.automata, 4096, false).automata == whole.automata,
                  "automata round-trip");
    return 0;
}
