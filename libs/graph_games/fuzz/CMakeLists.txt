# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "The fuzzers need libFuzzer: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()

set(GRAPH_GAMES_FUZZ_SECONDS 3 CACHE STRING "How long the target fuzz runs each fuzzer")
add_custom_target(fuzz)

set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} "${source}")
    target_link_libraries(${name} PRIVATE graph_games::graph_games)
    target_compile_options(${name} PRIVATE ${sanitizers} -gline-tables-only -O1 -UNDEBUG)
    target_link_options(${name} PRIVATE ${sanitizers})

    string(REGEX REPLACE "_fuzzer$" ".dict" words "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
    set(options -seed=1 -verbosity=0 -timeout=20 -max_total_time=${GRAPH_GAMES_FUZZ_SECONDS})
    if(EXISTS "${words}")
        list(APPEND options "-dict=${words}")
    endif()
    add_custom_target(run_${name} VERBATIM
        COMMAND "${CMAKE_COMMAND}" -E make_directory ${name}.corpus
        COMMAND ${name} ${options} ${name}.corpus "${PROJECT_SOURCE_DIR}/example/data")
    add_dependencies(fuzz run_${name})
endforeach()

foreach(part compiler network product program scanner)
    target_sources(timed_fuzzer PRIVATE ../tool/timed/${part}.cpp)
endforeach()
set_target_properties(timed_fuzzer PROPERTIES UNITY_BUILD ON)
