# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""bgl-games timed: verdicts, strategy files and options."""

import csv
import json
import random
import shutil
import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

from tool_case import DATA, EXAMPLES, ToolCase

SMALL_GAMES = Path(__file__).resolve().parents[1] / "data" / "timed"
CROSSING = EXAMPLES / "crossing.tck"
ENDLESS = b"""system:s\nevent:e\nint:1:0:2000000000:0:i\nprocess:P\nlocation:P:a{initial:}
location:P:b{labels:b}\nedge:P:a:a:e{do:i=i+1}\n"""


def rows_of(folder):
    with (folder / "expected.tsv").open(encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


class Follower:
    """Follows a strategy file as the manual says."""

    def __init__(self, text):
        self.strategy = json.loads(text)
        self.state = self.strategy["states"][0]
        self.clocks = {name: Fraction(0) for name in self.strategy["clocks"]}

    def holds(self, zone):
        value = {None: 0, **self.clocks}
        return all(value[x] - value[y] < c or (how == "<=" and value[x] - value[y] == c)
                   for x, y, how, c in zone)

    def choice(self):
        (edge,) = {rule["edge"] for rule in self.state["rules"] if self.holds(rule["zone"])}
        return edge

    def wait(self, delay):
        self.clocks = {name: value + delay for name, value in self.clocks.items()}

    def take(self, is_taken):
        (step,) = [step for step in self.state["steps"]
                   if is_taken(step) and self.holds(step["zone"])]
        self.clocks.update(step["resets"])
        self.state = self.strategy["states"][step["next"]]


class Timed(ToolCase):
    def check_folder(self, folder, count):
        rows = rows_of(folder)
        self.assertGreaterEqual(len(rows), count)
        for row in rows:
            with self.subTest(row["file"]):
                result = self.run_tool("timed", folder / row["file"], *row["flags"].split(),
                                       "--verify", "-o", "out.json", "--dot", "out.dot")
                self.assertEqual(result.stdout.decode(), row["verdict"] + "\n")
                follower = Follower((self.folder / "out.json").read_text())
                self.assertEqual(follower.strategy["player"] == "Even", row["verdict"] == "WINNING")
                follower.choice()

    def test_a_game_for_each_rule(self):
        self.check_folder(SMALL_GAMES, 23)

    @unittest.skipUnless((DATA / "timed/networks").is_dir(), "needs GRAPH_GAMES_DATA")
    def test_networks_get_the_verdict_of_a_model_checker(self):
        self.check_folder(DATA / "timed/networks", 13)

    def check_crossing(self, text):
        roll = random.Random(1)
        gate = Follower(text)
        for _ in range(50):
            gate.wait(Fraction(roll.randrange(30), 7))
            self.assertIsNone(gate.choice())
            gate.take(lambda step: step["label"].startswith("Train@approach"))
            while gate.choice() is None:
                gate.wait(Fraction(roll.randrange(1, 8), 7))
            self.assertTrue(1 < gate.clocks["train"] < 3)
            gate.take(lambda step: step["edge"] == gate.choice())
            for event, clock, at in [("Gate@down", "road", 2), ("Train@arrive", "train", 8),
                                     ("Train@pass", "train", 10)]:
                gate.wait(at - gate.clocks[clock])
                self.assertIsNone(gate.choice())
                gate.take(lambda step: step["label"].startswith(event))
            self.assertEqual(gate.state["location"], "Train:away, Gate:open")

    def test_a_program_can_follow_the_file(self):
        self.run_tool("timed", CROSSING, "--avoid", "bad", "-o", "gate.json")
        self.check_crossing((self.folder / "gate.json").read_text())

    def test_a_file_of_version_1_is_followed_the_same_way(self):
        self.check_crossing((SMALL_GAMES / "version_1.json").read_text())

    def test_the_file_has_the_tick_clock_where_the_strategy_reads_it(self):
        model = (SMALL_GAMES / "odd_visits_take_no_time.tck").read_bytes()
        self.run_tool("timed", "-", "-o", "out.json", input=model + b"clock:1:tick\n")
        world = Follower((self.folder / "out.json").read_text())
        self.assertEqual(world.strategy["clocks"][-2:], ["tick", "tick_"])
        visits = 0
        for _ in range(40):  # Odd must come to b again and again, and let time pass too.
            if world.choice() is None:
                world.wait(Fraction(1, 2))
            else:
                world.take(lambda step: step["edge"] == world.choice())
                visits += world.state["location"] == "P:b"
        self.assertTrue(visits >= 5 and world.clocks["tick"] >= 5)

    @unittest.skipUnless(shutil.which("dot"), "needs Graphviz")
    def test_the_drawing_has_the_zones(self):
        self.run_tool("timed", CROSSING, "--avoid", "bad", "--dot", "gate.dot")
        drawn = subprocess.run(["dot", "-Tplain", self.folder / "gate.dot"], check=True,
                               capture_output=True).stdout
        self.assertIn(b"take if 1 < train < 3", drawn)

    def test_a_lost_game_shows_a_play(self):
        late = CROSSING.read_bytes().replace(b"road<=2", b"road<=4")
        result = self.run_tool("timed", "-", "--avoid", "bad", input=late)
        self.assertEqual(result.stdout, b"LOSING\n")
        self.assertRegex(result.stderr.decode(), r"(?s)the environment takes Train@approach.*"
                                                 r"Gate:(crash|jam)\n  and that is to be avoided")

    def test_stats(self):
        result = self.run_tool("timed", CROSSING, "--avoid", "bad", "--stats")
        stats = json.loads(result.stderr.splitlines()[-1])
        self.assertTrue(stats["vertices"] >= 5 and stats["edges"] >= 5 and stats["zones"] >= 5)

    def test_a_timeout_leaves_the_output(self):
        old = self.write("old.json", b"old")
        self.assert_fails(3, "out of time", "timed", "-", "--reach", "b", "--timeout", 0.2,
                          "-o", old, input=ENDLESS)
        self.assertEqual(old.read_bytes(), b"old")

    def test_slips_on_the_command_line(self):
        for message, *arguments in [
                ("not both", "--reach", "bad", "--avoid", "bad"),
                ("no location has the label 'Bad': the labels are 'bad'", "--avoid", "Bad"),
                ("at least one label", "--avoid", ","),
                ("need a file", "--avoid", "bad", "-o", "-"),
                ("would replace this input", "--avoid", "bad", "--dot", CROSSING)]:
            self.assert_fails(2, message, "timed", CROSSING, *arguments)
        self.assertIn(b"only has to let time pass", self.run_tool("timed", CROSSING).stderr)
        self.assert_fails(2, "use 'bgl-games timed'", "solve", CROSSING)
        self.assert_fails(2, "use 'bgl-games solve'", "timed", EXAMPLES / "arbiter.pg")
        self.assert_fails(2, "UPPAAL", "timed", "-", input=b'<?xml version="1.0"?>\n<nta></nta>')
