# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Scalable timed games with an opponent, in TChecker's format. The controller wins each."""

from collections.abc import Iterator

ENVIRONMENT = "uncontrollable:"


def location(process: str, name: str, *attributes: str) -> str:
    return f"location:{process}:{name}{{{' : '.join(attributes)}}}"


def edge(process: str, source: str, target: str, event: str, *attributes: str) -> str:
    return f"edge:{process}:{source}:{target}:{event}{{{' : '.join(attributes)}}}"


def header(name: str, events: str) -> Iterator[str]:
    yield f"system:{name}"
    yield from (f"event:{event}" for event in events.split())


def train_gate(trains: int) -> Iterator[str]:
    """Trains share a bridge. The controller may stop one early in its approach, and let it go.

    Two on the bridge are a crash. The priorities also ask that train 1 never waits for ever.
    """
    yield from header("train_gate", "approach stop go enter leave crash")
    yield f"int:1:0:{trains}:0:on_bridge"
    for i in range(1, trains + 1):
        train, x = f"Train{i}", f"x{i}"
        enter = f"do:{x}=0; on_bridge=on_bridge+1"
        yield from (f"process:{train}", f"clock:1:{x}")
        yield location(train, "far", "initial:", f"priority:{2 if i == 1 else 0}")
        yield location(train, "near", f"invariant:{x}<=20")
        yield location(train, "stopped", f"priority:{1 if i == 1 else 0}")
        yield location(train, "starting", f"invariant:{x}<=15")
        yield location(train, "crossing", f"invariant:{x}<=5")
        yield edge(train, "far", "near", "approach", ENVIRONMENT, f"do:{x}=0")
        yield edge(train, "near", "stopped", "stop", f"provided:{x}<10")
        yield edge(train, "stopped", "starting", "go", f"do:{x}=0")
        yield edge(train, "near", "crossing", "enter", ENVIRONMENT, f"provided:{x}>=10", enter)
        yield edge(train, "starting", "crossing", "enter", ENVIRONMENT, f"provided:{x}>=7", enter)
        yield edge(train, "crossing", "far", "leave", ENVIRONMENT, f"provided:{x}>=3",
                   "do:on_bridge=on_bridge-1")
    yield "process:Bridge"
    yield location("Bridge", "whole", "initial:")
    yield location("Bridge", "broken", "labels:crash", "priority:3")
    yield edge("Bridge", "whole", "broken", "crash", ENVIRONMENT, "provided:on_bridge>=2")


def production_cell(plates: int) -> Iterator[str]:
    """Plates go round on a belt, and fall off its end unless a robot takes them to a press.

    Each plate has a clock. The feeder, the belt, the robot and the press take uncertain times.
    """
    yield from header("production_cell", "release arrive fall take move load finish")
    yield from (f"int:1:0:{plates}:0:next", "clock:1:feed", "clock:1:r", "clock:1:p")
    yield "process:Robot"
    yield location("Robot", "at_belt", "initial:")
    yield location("Robot", "carrying", "invariant:r<=4")
    yield location("Robot", "at_press")
    yield location("Robot", "returning", "invariant:r<=4")
    yield edge("Robot", "at_belt", "carrying", "take", "do:r=0")
    yield edge("Robot", "carrying", "at_press", "move", ENVIRONMENT, "provided:r>=2")
    yield edge("Robot", "at_press", "returning", "load", "do:r=0")
    yield edge("Robot", "returning", "at_belt", "move", ENVIRONMENT, "provided:r>=2")
    yield "process:Press"
    yield location("Press", "empty", "initial:")
    yield location("Press", "working", "invariant:p<=9")
    yield edge("Press", "empty", "working", "load", "do:p=0")
    yield edge("Press", "working", "empty", "finish", ENVIRONMENT, "provided:p>=6")
    yield "sync:Robot@load:Press@load"
    way = 10 * plates  # The belt has room for all.
    for i in range(plates):
        plate, x = f"Plate{i}", f"x{i}"
        yield from (f"process:{plate}", f"clock:1:{x}", location(plate, "stacked", "initial:"))
        yield location(plate, "on_belt", f"invariant:{x}<={way}")
        yield from (location(plate, "ready"), location(plate, "fallen", "labels:fallen"))
        yield edge(plate, "stacked", "on_belt", "release", ENVIRONMENT,
                   f"provided:next=={i} && feed>=10", f"do:{x}=0; feed=0; next={(i + 1) % plates}")
        yield edge(plate, "on_belt", "ready", "arrive", ENVIRONMENT, f"provided:{x}>={way - 1}")
        yield edge(plate, "ready", "fallen", "fall", ENVIRONMENT, f"provided:{x}>={way + 5}")
        yield edge(plate, "ready", "stacked", "take")
        yield f"sync:Robot@take:{plate}@take"


def job_shop(jobs: int) -> Iterator[str]:
    """Each job needs three machines in turn, for times that the environment picks within bounds.

    All must end by a deadline that three quarters of the machines' time would meet.
    """
    machines = 3
    yield from header("job_shop", "start end deliver")
    yield from (f"int:{machines}:0:1:0:busy", f"int:1:0:{jobs}:0:finished", "clock:1:now")
    longest = 0
    for j in range(jobs):
        job, x = f"Job{j}", f"x{j}"
        yield from (f"process:{job}", f"clock:1:{x}", location(job, "before0", "initial:"))
        for task in range(machines):
            busy, least = f"busy[{(j + task) % machines}]", 2 + (3 * j + 2 * task) % 5
            longest += least + 2
            count = "; finished=finished+1" if task == machines - 1 else ""
            yield location(job, f"at{task}", f"invariant:{x}<={least + 2}")
            yield location(job, f"before{task + 1}")
            yield edge(job, f"before{task}", f"at{task}", "start", f"provided:{busy}==0",
                       f"do:{busy}=1; {x}=0")
            yield edge(job, f"at{task}", f"before{task + 1}", "end", ENVIRONMENT,
                       f"provided:{x}>={least}", f"do:{busy}=0{count}")
    deadline = max(24, 4 * longest // (3 * machines))
    yield from ("process:Shop", location("Shop", "open", "initial:"))
    yield location("Shop", "closed", "labels:done")
    yield edge("Shop", "open", "closed", "deliver", f"provided:finished=={jobs} && now<={deadline}")
