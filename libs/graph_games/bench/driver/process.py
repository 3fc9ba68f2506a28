# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Runs programs, with a clock and a time limit."""
import json
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence, Union

Command = Sequence[Union[str, Path]]

# A child inherits the peak of the process that starts it, so a fresh one does the starting.
PEAK_MEMORY_PROBE = """
import resource, subprocess, sys
status = subprocess.call(sys.argv[1:])
unit = 1 if sys.platform == "darwin" else 1024
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * unit, file=sys.stderr)
sys.exit(status)
"""


class BenchmarkError(Exception):
    """A wrong answer or a failed program, after which no figure can be trusted."""


@dataclass(frozen=True)
class Run:
    command: Command
    status: int
    out: str
    err: str
    seconds: float
    timed_out: bool

    def checked(self) -> "Run":
        if self.status != 0:
            words = " ".join(map(str, self.command))
            cause = "ran out of time" if self.timed_out else f"ended with status {self.status}"
            raise BenchmarkError(f"{words} {cause}\n{(self.err or self.out)[-2000:]}".strip())
        return self


def run(command: Command, limit: float = 3600) -> Run:
    """Runs the command, and kills it after `limit` seconds."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE, text=True, errors="replace") as child:
        # The timeout of communicate() polls, which would add a millisecond to short runs.
        timer = threading.Timer(limit, child.kill)
        timer.start()
        try:
            out, err = child.communicate()
            seconds = time.perf_counter() - start
        finally:
            timer.cancel()
            child.kill()
    return Run(command, child.returncode, out, err, seconds,
               timed_out=child.returncode < 0 and seconds >= limit)


def with_peak_memory(command: Command) -> tuple[Run, int]:
    """Runs a command that must succeed. Also returns its peak resident memory in bytes."""
    probe = run([sys.executable, "-S", "-c", PEAK_MEMORY_PROBE, *command])
    err, _, peak = probe.err.rstrip().rpartition("\n")
    result = Run(command, probe.status, probe.out, err, probe.seconds, probe.timed_out)
    return result.checked(), int(peak)


def last_json_line(text: str) -> dict[str, Any]:
    return dict(json.loads(text.splitlines()[-1]))
