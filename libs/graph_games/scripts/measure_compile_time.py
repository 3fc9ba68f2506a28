# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Prints how long a call of a solver takes to compile, against a call of strong_components."""

import os
import resource
import statistics
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
REPEATS = 5
PROGRAM = """
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/{header}.hpp>

void call(const boost::adjacency_list<>& g, const int* owner, const int* priority,
          const std::vector<int>* marks, int* answer, std::size_t* strategy)
{{
    boost::{call};
}}
"""
CALLS = {
    "strong_components": "strong_components(g, answer)",
    "games/solve_parity_game":
        "graph::games::solve_parity_game(g, owner, priority, answer, strategy)",
    "games/solve_streett": "graph::games::solve_streett(g, marks, marks, answer)",
}


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def compile_seconds(compiler: str, level: str, header: str) -> float:
    before = children_seconds()
    subprocess.run([compiler, "-std=c++17", level, f"-I{ROOT}", "-c", "-xc++", "-", "-o",
                    os.devnull],
                   input=PROGRAM.format(header=header, call=CALLS[header]), text=True, check=True)
    return children_seconds() - before


def main() -> None:
    for compiler in ("g++", "clang++"):
        for level in ("-O0", "-O2"):
            rounds = [[compile_seconds(compiler, level, header) for header in CALLS]
                      for _ in range(REPEATS)]
            medians = [statistics.median(times) for times in zip(*rounds)]
            cells = [f"{Path(header).name} {median:.2f} s ({median / medians[0]:.2f}x)"
                     for header, median in zip(CALLS, medians)]
            print(f"{compiler} {level}: {', '.join(cells)}", flush=True)


if __name__ == "__main__":
    main()
