# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""The suites. Each measures one thing and writes its own tables and plots."""
from typing import Callable

from ..bench import Bench
from . import (applications, baseline, cliffs, curves, exploration, formulas, games, parity_peers,
               resources, several_ranks, streett_peers, synthesis, timed)

SUITES: dict[str, Callable[[Bench], None]] = {
    "growth": curves.growth,
    "density": curves.density,
    "chains": parity_peers.chains,
    "large": parity_peers.large_games,
    "real": parity_peers.real_games,
    "hard": parity_peers.hard_games,
    "streett": streett_peers.streett,
    "cliffs": cliffs.cliffs,
    "synthesis": synthesis.synthesis,
    "formulas": formulas.formulas,
    "timed": timed.timed,
    "copy": resources.copy,
    "memory": resources.memory,
    "scale": resources.scale,
    "games": games.games,
    "applications": applications.applications,
    "exploration": exploration.exploration,
    "ranks": several_ranks.ranks,
    "baseline": baseline.baseline,
}
