// Copyright 2026 The Graph Games authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Times GR(1) synthesis, fair simulation and fair runs, and checks each answer. Writes one line of
// JSON for each, or for the one that the argument names.

#include "applications/arbiter.hpp"
#include "applications/mutex.hpp"
#include "applications/simulation.hpp"

#include <exception>
#include <iostream>
#include <string>

namespace
{

/// Returns the exit status.
int measure(const std::string& wanted)
{
    int status = 2;
    const auto offer = [&](const char* key, auto measure_row)
    {
        if (!wanted.empty() && wanted != key)
            return;
        const bench::row measured = measure_row();
        std::cout << measured << std::endl;
        status = measured.verified && status != 1 ? 0 : 1;
    };
    offer("gr1", [] { return bench::measure_arbiter(13); });
    offer("simulation", [] { return bench::measure_simulation(10); });
    offer("mutex", [] { return bench::measure_mutex(17); });
    if (status == 2)
        std::cerr << "usage: bench_applications [gr1 | simulation | mutex]\n";
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        return measure(argc > 1 ? argv[1] : "");
    }
    catch (const std::exception& error)
    {
        std::cerr << "bench_applications: " << error.what() << '\n';
        return 3;
    }
}
