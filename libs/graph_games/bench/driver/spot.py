# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Measures Spot's emptiness check, through autfilt."""
from dataclasses import replace
from pathlib import Path
from typing import Optional

from .process import run
from .timing import FOR_A_RATIO, Timing, median_of_runs
from .tool import Input

LONGEST_RUN = 300


def time_empty_automaton(autfilt: Path, automaton: Input) -> Optional[Timing]:
    """None if Spot refuses the automaton, or does not find that its language is empty."""

    def once(*options: str) -> Optional[Timing]:
        # %r is the time after parsing, and is printed only if the automaton passes the filter.
        result = run([autfilt, *options, "--stats=%r", automaton.path], LONGEST_RUN)
        return Timing(float(result.out), result.seconds) if result.status == 0 else None

    first, unfiltered = once("--is-empty"), once()
    if first is None or unfiltered is None:
        return None
    timing = median_of_runs(first, lambda: once("--is-empty"), FOR_A_RATIO)
    if timing is None:
        return None
    # For --stats, autfilt copies the automaton. That is no part of the check.
    copy = unfiltered.solve_seconds
    return replace(timing, solve_seconds=timing.solve_seconds - copy,
                   process_seconds=timing.process_seconds - copy)
