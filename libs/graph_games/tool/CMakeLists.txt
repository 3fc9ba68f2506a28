# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

option(GRAPH_GAMES_STATIC_TOOL "Link bgl-games statically where the archives exist" ON)

find_package(Boost ${graph_games_boost_version} REQUIRED COMPONENTS program_options)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)

set(shared_libraries
    Boost::program_options ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA Threads::Threads)
if(GRAPH_GAMES_STATIC_TOOL AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    include(../cmake/link_statically.cmake)
    find_static_tool_libraries(libraries)
endif()
if(NOT libraries)
    set(libraries ${shared_libraries})
endif()

graph_games_add_compiled(bgl-games-engines "${graph_games_source}")
target_compile_definitions(bgl-games-engines PRIVATE BOOST_GRAPH_GAMES_DETAIL_ONLY_FOR_TOOLS)

# Files and the process. Another tool gets them, with shared libraries, as bgl-games-common.
file(GLOB common_sources CONFIGURE_DEPENDS files/*.cpp process/*.cpp)
add_library(bgl-games-objects OBJECT ${common_sources})
target_link_libraries(bgl-games-objects PRIVATE bgl-games-engines)
target_include_directories(bgl-games-objects SYSTEM PRIVATE
    ${ZLIB_INCLUDE_DIRS} ${BZIP2_INCLUDE_DIRS} ${LIBLZMA_INCLUDE_DIRS})
add_library(bgl-games-common INTERFACE)
target_sources(bgl-games-common INTERFACE $<TARGET_OBJECTS:bgl-games-objects>)
target_link_libraries(bgl-games-common INTERFACE bgl-games-engines ${shared_libraries})

file(GLOB timed_sources CONFIGURE_DEPENDS commands/timed_command.cpp timed/*.cpp)
file(GLOB sources CONFIGURE_DEPENDS commands/*.cpp)
list(REMOVE_ITEM sources ${timed_sources})
file(GLOB_RECURSE synthesis_sources CONFIGURE_DEPENDS synthesis/*.cpp)
# Optimising the command line takes long and gains nothing: its time goes into the engines.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set_source_files_properties(commands/command_line.cpp PROPERTIES COMPILE_OPTIONS -Og)
endif()
add_library(bgl-games-commands OBJECT ${sources})
target_link_libraries(bgl-games-commands PRIVATE bgl-games-engines)
# They are compiled beside the engines, and not after them.
set_target_properties(bgl-games-objects bgl-games-commands PROPERTIES OPTIMIZE_DEPENDENCIES ON)

# One by one, files that share their templates take up to twice as long to compile.
# game_source.cpp stays alone: in a group, g++ inlines less of the parser and loses a third.
set_target_properties(bgl-games-objects bgl-games-commands
    PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${common_sources} PROPERTIES UNITY_GROUP common)
set_source_files_properties(commands/synthesize_command.cpp commands/hoa_game_command.cpp
    commands/streett_command.cpp commands/streett_output.cpp commands/hoa_words.cpp
    PROPERTIES UNITY_GROUP automata)
set_source_files_properties(commands/solve_command.cpp commands/verify_command.cpp
    commands/parity_algorithms.cpp commands/commands.cpp PROPERTIES UNITY_GROUP games)

# Nearly all the time of `timed` goes into the engines too.
add_library(bgl-games-timed OBJECT ${timed_sources})
target_link_libraries(bgl-games-timed PRIVATE bgl-games-engines)
target_compile_options(bgl-games-timed PRIVATE
    $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
set_target_properties(bgl-games-timed
    PROPERTIES OPTIMIZE_DEPENDENCIES ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(bgl-games main.cpp)
include(../cmake/add_synthesis.cmake)
target_link_libraries(bgl-games PRIVATE
    bgl-games-commands bgl-games-timed bgl-games-objects bgl-games-engines ${libraries})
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
