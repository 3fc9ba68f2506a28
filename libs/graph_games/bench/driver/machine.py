# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)
"""Describes where the benchmark runs."""
import os
import platform
import re
from pathlib import Path

from .process import last_json_line, run


def processor_name() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    return model[1] if model else platform.machine()


def describe_machine(yardsticks: Path) -> str:
    build = last_json_line(run([yardsticks, "build"]).checked().out)
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    return (f"{processor_name()}, {os.cpu_count()} cores, {memory / 2**30:.0f} GiB, "
            f"{platform.system()}; {build['compiler']}, Boost {build['boost']}")
