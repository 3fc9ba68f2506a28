// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// tag::example[]
#include <boost/graph/games/version.hpp>

#include <iostream>

#if BOOST_GRAPH_GAMES_VERSION / 100000 != 1
#error "This program is written for Graph Games 1, not " BOOST_GRAPH_GAMES_VERSION_STRING
#endif

int main()
{
    std::cout << "The major version is " << BOOST_GRAPH_GAMES_VERSION / 100000 << '\n';
}
// end::example[]
