// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/games/clocks.hpp>

auto guard(boost::graph::games::clock_id x)
{
    return x <= 2.5;
}
