# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

# cmake -DCOMPILER=... -DINCLUDES=... -DSOURCE=... -P check_first_error.cmake
# Fails unless the compiler's first error holds the text after "// First error: " in SOURCE.

file(READ "${SOURCE}" text)
if(NOT text MATCHES "// First error: ([^\n]+)")
    message(FATAL_ERROR "${SOURCE} has no line \"// First error: ...\"")
endif()
set(expected "${CMAKE_MATCH_1}")

list(TRANSFORM INCLUDES PREPEND -I)
set(ENV{LC_ALL} C)
execute_process(COMMAND "${COMPILER}" -std=c++17 -fsyntax-only -Wfatal-errors ${INCLUDES} "${SOURCE}"
    ERROR_VARIABLE messages)

string(REGEX MATCH "error: [^\n]*" first_error "${messages}")
string(FIND "${first_error}" "${expected}" position)
if(position EQUAL -1)
    message("${messages}")
    message(FATAL_ERROR "The first error in ${SOURCE} should say: ${expected}")
endif()
