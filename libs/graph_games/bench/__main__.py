# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Measures Graph Games, verifies every answer, and writes tables and plots."""
import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

from driver.bench import Bench
from driver.machine import describe_machine
from driver.oink import Oink
from driver.process import BenchmarkError
from driver.report import Report
from driver.suites import SUITES
from driver.tool import Tool

BUILD = Path(os.environ.get("GRAPH_GAMES_BUILD_DIR", "build")).resolve()


def existing_path(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"{text} does not exist")
    return Path(text).resolve()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE",
                        help=f"any of {', '.join(SUITES)}; all by default")
    parser.add_argument("--oink", type=existing_path, metavar="FILE", help="Oink's program")
    parser.add_argument("--autfilt", type=existing_path, metavar="FILE", help="Spot's autfilt")
    parser.add_argument("--spot-game", type=existing_path, metavar="FILE",
                        help="a program that solves a HOA game with Spot, as the manual says")
    parser.add_argument("--knor", type=existing_path, metavar="FILE", help="Knor's program")
    parser.add_argument("--ltlsynt", type=existing_path, metavar="FILE", help="Spot's ltlsynt")
    parser.add_argument("--tck-reach", type=existing_path, metavar="FILE",
                        help="TChecker's tck-reach")
    parser.add_argument("--baseline", type=existing_path, metavar="FILE",
                        help="another build of bgl-games, to compare this one with")
    parser.add_argument("--data", type=existing_path, metavar="DIR",
                        help="the real inputs, in the folders that the manual names")
    parser.add_argument("--output", type=Path, metavar="DIR", default=BUILD / "results",
                        help="where measured/ and images/ go; `doc` updates the manual "
                             "(default: build/results)")
    parser.add_argument("--limit", type=float, metavar="S", default=4,
                        help="seconds for one run in growth and density (default: 4)")
    parser.add_argument("--trial", action="store_true",
                        help="use small inputs, to try the set-up")
    arguments = parser.parse_args()
    for suite in set(arguments.suites) - set(SUITES):
        parser.error(f"unknown suite '{suite}'; the suites are {', '.join(SUITES)}")
    if not arguments.limit > 0:
        parser.error("--limit must be positive")
    return arguments


def prepare(arguments: argparse.Namespace, scratch: Path) -> Bench:
    programs = BUILD / "libs/graph_games/bench"
    tool = Tool(BUILD / "bgl-games", scratch)
    return Bench(tool, programs / "bench_yardsticks", programs / "bench_applications",
                 Report(arguments.output), arguments.limit, arguments.trial,
                 Oink(arguments.oink, tool) if arguments.oink else None,
                 arguments.autfilt, arguments.data,
                 spot_game=arguments.spot_game, knor=arguments.knor, ltlsynt=arguments.ltlsynt,
                 baseline=Tool(arguments.baseline, scratch) if arguments.baseline else None,
                 tck_reach=arguments.tck_reach)


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory(prefix="graph-games-bench-") as scratch:
        bench = prepare(arguments, Path(scratch))
        remark = " These are figures of a trial run, on small inputs." if bench.trial else ""
        bench.report.fragment("machine", [f"{describe_machine(bench.yardsticks)}.{remark}"])
        for suite in arguments.suites or SUITES:
            print(suite, file=sys.stderr)
            start = time.perf_counter()
            SUITES[suite](bench)
            print(f"{suite} took {time.perf_counter() - start:.0f} s", file=sys.stderr)
    print(f"Tables are in {arguments.output / 'measured'}, plots in {arguments.output / 'images'}")


if __name__ == "__main__":
    try:
        main()
    except (BenchmarkError, OSError) as error:
        sys.exit(f"bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
