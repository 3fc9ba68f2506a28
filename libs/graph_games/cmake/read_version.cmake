# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

# Sets graph_games_version from version.hpp.

set(version_header "${CMAKE_CURRENT_LIST_DIR}/../../../boost/graph/games/version.hpp")
file(STRINGS "${version_header}" version_line REGEX "define BOOST_GRAPH_GAMES_VERSION_STRING ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" graph_games_version "${version_line}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${version_header}")
