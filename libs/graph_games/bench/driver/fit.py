# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Reads growth rates and crossings from measured curves."""
from math import log
from statistics import fmean
from typing import Optional, Sequence

Curve = Sequence[tuple[float, float]]  # Points (x, y) by rising x.


def exponent(curve: Curve) -> Optional[float]:
    """The e for which y = c x^e fits best, over the last two doublings of x.

    The smaller sizes are left out, as terms of lower order hide the growth there.
    """
    tail = [(log(x), log(y)) for x, y in curve if y > 0 and x >= curve[-1][0] / 4.2]
    if len(tail) < 2:
        return None
    mean_x = fmean(x for x, _ in tail)
    return sum((x - mean_x) * y for x, y in tail) / sum((x - mean_x) ** 2 for x, _ in tail)


def lower_from(curve: Curve, rival: Curve) -> Optional[float]:
    """The least x from which `curve` stays below `rival`. A missing point is infinitely high."""
    ours, theirs = dict(curve), dict(rival)
    start = None
    for x in sorted(ours.keys() | theirs.keys(), reverse=True):
        if x not in ours or (x in theirs and ours[x] >= theirs[x]):
            break
        start = x
    return start
