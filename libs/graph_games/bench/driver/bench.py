# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""What every suite works with."""
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from .oink import Oink
from .report import Report
from .tool import Tool


@dataclass(frozen=True)
class Bench:
    tool: Tool
    yardsticks: Path
    applications: Path
    report: Report
    limit: float  # Seconds for one run on a curve.
    trial: bool
    oink: Optional[Oink]
    autfilt: Optional[Path]
    data: Optional[Path]
    spot_game: Optional[Path] = None
    knor: Optional[Path] = None
    ltlsynt: Optional[Path] = None
    baseline: Optional[Tool] = None
    tck_reach: Optional[Path] = None

    def size(self, full: int) -> int:
        """The size to use for a named input."""
        return full // 8 if self.trial else full


def announce(step: str) -> None:
    print(f"  {step}", file=sys.stderr, flush=True)
