// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "allocator.hpp"
#include "command_line.hpp"
#include "failure.hpp"
#include "output_file.hpp"
#include "signals.hpp"

#include <cstdio>
#include <exception>
#include <new>
#include <stdexcept>

namespace
{

int run_tool(const std::vector<std::string>& arguments)
{
    bgl_games::tune_allocator();
    bgl_games::install_signal_handlers();
    const auto request = bgl_games::parse_command_line(arguments);
    if (const auto* command = std::get_if<bgl_games::invocation>(&request))
        return command->run(command->given);
    bgl_games::output_file out("-");
    out.stream() << std::get<std::string>(request);
    out.commit();
    return bgl_games::answered;
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        return run_tool({argv + 1, argv + argc});
    }
    catch (const bgl_games::failure& error)
    {
        std::fprintf(stderr, "%s\n", error.what());
        return error.status();
    }
    catch (const std::bad_alloc&)
    {
        std::fputs("bgl-games: out of memory\n", stderr);
        return bgl_games::past_a_limit;
    }
    catch (const std::length_error& error)
    {
        std::fprintf(stderr, "bgl-games: too large: %s\n", error.what());
        return bgl_games::past_a_limit;
    }
    catch (const std::exception& error)
    {
        std::fprintf(stderr, "bgl-games: %s\n", error.what());
        return bgl_games::bad_input;
    }
}
