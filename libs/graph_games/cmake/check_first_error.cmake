# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

# cmake -DCOMPILER=... -DINCLUDES=... -DSOURCE=NAME.cpp -P check_first_error.cmake
# Fails unless the compiler's first error holds the text of NAME.error.

cmake_path(REPLACE_EXTENSION SOURCE .error OUTPUT_VARIABLE expected_file)
file(READ "${expected_file}" expected)
string(STRIP "${expected}" expected)

list(TRANSFORM INCLUDES PREPEND -I)
set(ENV{LC_ALL} C)
execute_process(COMMAND "${COMPILER}" -std=c++17 -fsyntax-only -Wfatal-errors ${INCLUDES} "${SOURCE}"
    ERROR_VARIABLE messages)

string(REGEX MATCH "error: [^\n]*" first_error "${messages}")
string(FIND "${first_error}" "${expected}" position)
if(position LESS 1)
    message("${messages}")
    message(FATAL_ERROR "The first error in ${SOURCE} should say: ${expected}")
endif()
