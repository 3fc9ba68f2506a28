# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""GR(1) synthesis, fair simulation and strong fairness, as applications.cpp measures them."""
from ..bench import Bench, announce
from ..process import BenchmarkError, last_json_line, with_peak_memory
from ..report import MISSING, Row, megabytes, seconds

APPLICATIONS = ("gr1", "simulation", "mutex")


def application_row(bench: Bench, application: str) -> Row:
    announce(application)
    # The program's own figure leaves out the memory for checking the answer.
    result, _ = with_peak_memory([bench.applications, application])
    row = last_json_line(result.out)
    if not row["verified"]:
        raise BenchmarkError(f"wrong answer for {row['name']}")
    baseline = MISSING
    if "baseline" in row:
        baseline = f"{seconds(row['baseline_seconds'])} ({row['baseline']})"
    return [row["name"], f"{row['vertices']:,}", f"{row['edges']:,}", seconds(row["seconds"]),
            megabytes(row["peak_bytes"]), baseline]


def applications(bench: Bench) -> None:
    header = ["Problem", "Vertices", "Edges", "The call", "Peak memory", "Compared with"]
    bench.report.table("applications", header,
                       [application_row(bench, application) for application in APPLICATIONS])
