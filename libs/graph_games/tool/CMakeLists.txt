# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

option(GRAPH_GAMES_STATIC_TOOL "Link bgl-games statically where the archives exist" ON)

find_package(Boost ${graph_games_boost_version} REQUIRED COMPONENTS iostreams program_options)
find_package(Threads REQUIRED)

if(GRAPH_GAMES_STATIC_TOOL AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    include(../cmake/link_statically.cmake)
    find_static_tool_libraries(libraries)
endif()
if(NOT libraries)
    set(libraries Boost::iostreams Boost::program_options Threads::Threads)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(bgl-games ${sources})
target_link_libraries(bgl-games PRIVATE graph_games::graph_games ${libraries})
set_target_properties(bgl-games PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
    INSTALL_RPATH_USE_LINK_PATH ON)

if(GRAPH_GAMES_INSTALL)
    install(TARGETS bgl-games)

    find_program(GRAPH_GAMES_ASCIIDOCTOR asciidoctor)
    if(GRAPH_GAMES_ASCIIDOCTOR)
        set(page "${PROJECT_SOURCE_DIR}/doc/tool.adoc")
        add_custom_command(OUTPUT bgl-games.1 DEPENDS "${page}" VERBATIM
            COMMAND "${GRAPH_GAMES_ASCIIDOCTOR}" --backend manpage
                --attribute "release-version=${PROJECT_VERSION}"
                --out-file "${CMAKE_CURRENT_BINARY_DIR}/bgl-games.1" "${page}")
        add_custom_target(man_page ALL DEPENDS bgl-games.1)
        install(FILES "${CMAKE_CURRENT_BINARY_DIR}/bgl-games.1"
            DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    else()
        message(STATUS "asciidoctor was not found: bgl-games will have no man page")
    endif()
endif()
