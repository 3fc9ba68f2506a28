// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef GRAPH_GAMES_FUZZ_REQUIRE_HPP
#define GRAPH_GAMES_FUZZ_REQUIRE_HPP

#include <cstdio>
#include <cstdlib>

namespace fuzz
{

/// Ends the run as a finding unless the property holds.
inline void require(bool holds, const char* property)
{
    if (holds)
        return;
    std::fprintf(stderr, "violated: %s\n", property);
    std::abort();
}

} // namespace fuzz

#endif
