// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "../tool/timed/product.hpp"
#include "require.hpp"

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

namespace
{

namespace timed = bgl_games::timed;

void check_ranges(const timed::network& model, const timed::product::configuration& at)
{
    for (std::size_t p = 0; p < model.processes.size(); ++p)
        fuzz::require(model.locations.at(static_cast<std::size_t>(at[p])).process == p,
                      "a process is in one of its locations");
    const std::int32_t* const integers = at.data() + model.processes.size();
    for (const timed::variable& each : model.variables)
        if (!each.is_clock && !each.is_local)
            for (std::int32_t i = each.first; i < each.first + each.size; ++i)
                fuzz::require(integers[i] >= each.lowest && integers[i] <= each.highest,
                              "an integer is in its range");
}

void read_and_walk(const std::string& input)
{
    try
    {
        std::istringstream in(input);
        const timed::network model = timed::read_network(in, {});
        timed::product automaton(model, {});
        timed::product::configuration at = automaton.start();
        for (std::size_t step = 0; step < 8; ++step)
        {
            automaton.invariant(at);
            fuzz::require(!automaton.name(at).empty(), "a configuration has a name");
            if (at[0] >= 0)
                check_ranges(model, at);
            const timed::product::successor_list next = automaton.successors(at);
            if (next.empty())
                return;
            at = next[step % next.size()].first;
        }
    }
    catch (const boost::graph::games::parse_error& error)
    {
        fuzz::require(error.line() >= 1 && error.line() <= input.size() + 1, "the line exists");
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const std::string edge = "system:s\nevent:e\nclock:2:x\nint:1:-9:9:1:i\nint:3:0:5:0:"
                                    "a\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:e{";
    const std::string given(data, data + size);
    read_and_walk(given);
    read_and_walk(edge + "provided:" + given + '}');
    read_and_walk(edge + "do:" + given + '}');
    return 0;
}
