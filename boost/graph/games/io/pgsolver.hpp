// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GAMES_IO_PGSOLVER_HPP
#define BOOST_GRAPH_GAMES_IO_PGSOLVER_HPP

// Games and solutions in PGSolver's format.

#include <boost/graph/games/io/pgsolver_reader.hpp>
#include <boost/graph/games/io/pgsolver_solution.hpp>
#include <boost/graph/games/io/pgsolver_writer.hpp>

#endif
