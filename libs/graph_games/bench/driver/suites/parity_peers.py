# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""The parity solvers beside Oink's best solver on each game."""
from pathlib import Path
from statistics import geometric_mean
from typing import Callable, Optional

from ..bench import Bench, announce
from ..oink import FIXPOINTS_FIRST, Best
from ..report import MISSING, Row, against_least, number, seconds, verdict
from ..timing import Timing
from ..tool import Input, Measurement

CHAINS = {"buchi-chain": 8000, "parity3-nested": 8000}
CHAIN_TARGETS = {"auto": 50, "hierarchical": 20}
RANDOM_GAMES = {"dense-random": 4000, "sparse-few": 1_000_000, "sparse-many": 100_000}
LEAST_REAL_GAME_BYTES = 150_000
CLOCK_STEP = 1e-6
SPEED_UP = ["Times as fast", "Target", ""]

Comparison = tuple[Measurement, Optional[Best]]


def compare(bench: Bench, game: Input) -> Comparison:
    announce(game.name)
    return bench.tool.measure_for_ratio(game), bench.oink.best(game) if bench.oink else None


def ratio(theirs: float, ours: float) -> float:
    return max(theirs, CLOCK_STEP) / max(ours, CLOCK_STEP)


def speed_up(ours: Timing, best: Optional[Best]) -> Optional[float]:
    return ratio(best.solve_seconds, ours.solve_seconds) if best else None


def solving_cells(ours: Timing, best: Optional[Best]) -> Row:
    theirs = f"{seconds(best.solve_seconds)} (`{best.solver}`)" if best else MISSING
    return [seconds(ours.solve_seconds), theirs]


def data_files(bench: Bench, *folders: str, least_bytes: int = 0) -> list[Path]:
    if bench.data is None:
        return []
    paths = [path for folder in folders for path in sorted(bench.data.glob(f"{folder}/*.pg"))
             if path.stat().st_size > least_bytes]
    return paths[::6] if bench.trial else paths


def chains(bench: Bench) -> None:
    rows = []
    for family, size in CHAINS.items():
        with bench.tool.generated(family, bench.size(size)) as game:
            announce(game.name)
            best = bench.oink.best(game, FIXPOINTS_FIRST, first_limit=60) if bench.oink else None
            for method, target in CHAIN_TARGETS.items():
                ours = bench.tool.measure_for_ratio(game, method)
                rows.append([f"`{game.name}`", f"`{method}`", *solving_cells(ours, best),
                             *against_least(speed_up(ours, best), target)])
    bench.report.table("chains", ["Game", "Method", "Solving", "Oink's best", *SPEED_UP], rows, 2)


def summary_row(work: str, comparisons: list[Comparison], time: Callable[[Timing], float],
                target: float) -> Row:
    pairs = [(time(best), time(ours)) for ours, best in comparisons if best]
    return [f"{len(comparisons)} games, {work}",
            seconds(sum(time(ours) for ours, _ in comparisons)),
            seconds(sum(theirs for theirs, _ in pairs) if pairs else None),
            *against_least(geometric_mean(ratio(*pair) for pair in pairs) if pairs else None,
                           target)]


def real_games(bench: Bench) -> None:
    paths = data_files(bench, "parity/synthesis", "parity/checking",
                       least_bytes=LEAST_REAL_GAME_BYTES)
    if not paths:
        announce("skipped: it needs --data")
        return
    comparisons = [compare(bench, Input.of_game_file(path)) for path in paths]
    bench.report.table("real", ["Work", "`auto`, summed", "Oink's best, summed", *SPEED_UP], [
        summary_row("solving", comparisons, lambda timing: timing.solve_seconds, 1.5),
        summary_row("whole process", comparisons, lambda timing: timing.process_seconds, 3)])
    header = ["Game", "Edges", "Solving", "Oink's best", "Whole process", "Oink's best"]
    bench.report.table("real-each", header, [
        [f"`+{path.stem}+`", f"{ours.edges:,}", *solving_cells(ours, best),
         seconds(ours.process_seconds), seconds(best.process_seconds if best else None)]
        for path, (ours, best) in zip(paths, comparisons)])


def hard_game_row(bench: Bench, game: Input) -> Row:
    ours, best = compare(bench, game)
    cells = [f"`+{game.name}+`", *solving_cells(ours, best)]
    if best is None:
        return [*cells, MISSING, MISSING]
    allowed = max(2 * best.solve_seconds, best.solve_seconds + 0.005)
    return [*cells, number(ratio(best.solve_seconds, ours.solve_seconds)),
            verdict(ours.solve_seconds <= allowed)]


def hard_games(bench: Bench) -> None:
    rows = [hard_game_row(bench, Input.of_game_file(path))
            for path in data_files(bench, "parity/hard")]
    for family, size in RANDOM_GAMES.items():
        with bench.tool.generated(family, bench.size(size)) as game:
            rows.append(hard_game_row(bench, game))
    bench.report.table("hard", ["Game", "`auto`", "Oink's best", "Times as fast", "Target"], rows)
