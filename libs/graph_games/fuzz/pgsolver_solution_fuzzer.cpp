// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "require.hpp"

#include <boost/graph/games/io/pgsolver.hpp>
#include <boost/graph/games/verify_parity_solution.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

namespace
{

namespace games = boost::graph::games;

/// Even wins the first two vertices, and Odd the others.
games::pgsolver_game four_vertices()
{
    std::istringstream in("0 2 0 1,2; 1 1 1 0; 2 3 1 0,2; 5000000000 0 0;");
    return games::read_pgsolver(in);
}

struct answer
{
    std::array<int, 4> winner{-1, -1, -1, -1};
    std::array<std::uint32_t, 4> strategy{};
};

void read_answer(const std::string& text, const games::pgsolver_game& game, answer& result)
{
    std::istringstream in(text);
    games::read_pgsolver_solution(in, game.graph, result.winner.data(), result.strategy.data(),
                                  game.id.data());
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const games::pgsolver_game game = four_vertices();
    answer first;
    try
    {
        read_answer({data, data + size}, game, first);
    }
    catch (const games::parse_error&)
    {
        fuzz::require(first.winner == answer().winner, "an error leaves the maps untouched");
        return 0;
    }
    if (games::verify_parity_solution(game.graph, game.owner.data(), game.priority.data(),
                                      first.winner.data(), first.strategy.data()))
        fuzz::require(first.winner == std::array{0, 0, 1, 1}, "only the true winners verify");

    std::ostringstream out;
    try
    {
        games::write_pgsolver_solution(out, game.graph, first.winner.data(), first.strategy.data(),
                                       game.id.data());
    }
    catch (const games::bad_vertex_value&)
    {
        fuzz::require(out.str().empty(), "a move that is no edge leaves the stream untouched");
        return 0;
    }
    answer second;
    read_answer(out.str(), game, second);
    fuzz::require(second.winner == first.winner && second.strategy == first.strategy,
                  "solutions round-trip");
    return 0;
}
