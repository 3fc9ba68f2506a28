# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Repeats a measurement and takes medians."""
from dataclasses import dataclass, replace
from statistics import median
from typing import Callable, Optional, TypeVar


@dataclass(frozen=True)
class Timing:
    solve_seconds: float
    process_seconds: float


@dataclass(frozen=True)
class Repetitions:
    """Up to `most` runs; from `least` runs on, only until they have taken `seconds` together."""

    least: int
    most: int
    seconds: float

    def enough(self, runs: int, spent: float) -> bool:
        return runs >= self.most or (runs >= self.least and spent >= self.seconds)


FOR_A_RATIO = Repetitions(least=3, most=9, seconds=0.5)
FOR_A_CURVE = Repetitions(least=1, most=3, seconds=0.2)

AnyTiming = TypeVar("AnyTiming", bound=Timing)


def median_of_runs(first: AnyTiming, again: Callable[[], Optional[AnyTiming]],
                   repetitions: Repetitions) -> Optional[AnyTiming]:
    """Returns `first` with median times, or None if a repetition gives no answer."""
    runs = [first]
    while not repetitions.enough(len(runs), sum(each.process_seconds for each in runs)):
        timing = again()
        if timing is None:
            return None
        runs.append(timing)
    return replace(first, solve_seconds=median(each.solve_seconds for each in runs),
                   process_seconds=median(each.process_seconds for each in runs))
