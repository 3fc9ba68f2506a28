# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Timed games: networks without an opponent beside tck-reach, and scalable games with one."""

import csv
from pathlib import Path
from statistics import median
from typing import Callable, Iterator, Optional

from .. import timed_games
from ..bench import Bench, announce
from ..process import BenchmarkError, Command, last_json_line, run, with_peak_memory
from ..report import MISSING, Row, megabytes, ratio, seconds
from ..timing import FOR_A_RATIO

LONGEST_GAME = 30
FAMILIES: list[tuple[str, Callable[[int], Iterator[str]], list[str]]] = [
    ("Train gate, safety", timed_games.train_gate, ["--avoid", "crash"]),
    ("Train gate, parity", timed_games.train_gate, []),
    ("Production cell", timed_games.production_cell, ["--avoid", "fallen"]),
    ("Job shop", timed_games.job_shop, ["--reach", "done"]),
]


def checked(command: Command, answer: str) -> float:
    result = run(command).checked()
    if answer not in result.out:
        raise BenchmarkError(f"{' '.join(map(str, command))} does not say {answer}")
    return result.seconds


def network_row(bench: Bench, model: Path, flags: list[str], verdict: str) -> Row:
    announce(model.stem)
    ours: Command = [bench.tool.program, "timed", model, *flags]
    checked([*ours, "--verify"], verdict)
    programs = [(ours, verdict)]
    if bench.tck_reach:
        programs.append(([bench.tck_reach, "-a", "covreach", "-l", flags[1], model],
                         f"REACHABLE {str(verdict == 'WINNING').lower()}"))
    rounds: list[list[float]] = []
    while not FOR_A_RATIO.enough(len(rounds), sum(sum(each) for each in rounds)):
        rounds.append([checked(*each) for each in programs])
    times: list[Optional[float]] = [*(median(each) for each in zip(*rounds)), None]
    memory = [*(megabytes(with_peak_memory(each)[1]) for each, _ in programs), MISSING]
    return [f"`{model.stem}`", verdict.capitalize(), seconds(times[0]), seconds(times[1]),
            ratio(times[0], times[1]), *memory[:2]]


def networks(bench: Bench, folder: Path) -> None:
    with (folder / "expected.tsv").open(encoding="utf-8") as table:
        rows = [network_row(bench, folder / row["file"], row["flags"].split(), row["verdict"])
                for row in csv.DictReader(table, delimiter="\t")]
    bench.report.table("timed-networks", ["Network", "Verdict", "`timed`", "`tck-reach`", "Ratio",
                                          "Memory", "Of `tck-reach`"], rows, text_columns=2)


def game_rows(bench: Bench, name: str, family: Callable[[int], Iterator[str]],
              flags: list[str]) -> list[Row]:
    """The two largest sizes that are solved in time."""
    models: list[Path] = []
    while len(models) < (2 if bench.trial else 99):
        announce(f"{name} {len(models) + 2}")
        model = bench.tool.scratch / f"{len(models) + 2}.tck"
        model.write_text("\n".join(family(int(model.stem))), encoding="utf-8")
        if run([bench.tool.program, "timed", model, *flags], LONGEST_GAME).timed_out:
            break
        models.append(model)
    rows: list[Row] = []
    for model in models[-2:]:
        command: Command = [bench.tool.program, "timed", model, *flags]
        verified = checked([*command, "--verify"], "WINNING")
        result, peak = with_peak_memory([*command, "--stats"])
        stats = last_json_line(result.err)
        rows.append([name, model.stem, f"{stats['vertices']:,}", f"{stats['zones']:,}",
                     seconds(stats["solve_seconds"]), seconds(verified), megabytes(peak)])
    return rows


def timed(bench: Bench) -> None:
    if bench.data is not None and (bench.data / "timed/networks").is_dir():
        networks(bench, bench.data / "timed/networks")
    bench.report.table("timed-games", ["Game", "Size", "Locations", "Zones", "Solving",
                                       "Process with `--verify`", "Memory"],
                       [row for family in FAMILIES for row in game_rows(bench, *family)])
