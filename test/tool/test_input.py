# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Input as people pack, save and mix it up."""

import bz2
import csv
import gzip
import json
import lzma
import unittest

from tool_case import ARBITER, DATA, ToolCase, won_by_even

PACKERS = {"gzip": gzip.compress, "bzip2": bz2.compress, "xz": lzma.compress}
GAME = ARBITER.read_bytes()
AUTOMATON = b"HOA: v1\nStart: 0\nAcceptance: 0 t\n--BODY--\nState: 0\n[t] 0\n--END--\n"


def expected_rows(folder):
    with open(DATA / folder / "expected.tsv", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t"))


class Input(ToolCase):
    def test_every_form_gives_the_same_solution(self):
        windows = GAME.decode().replace("\n", "\r\n")
        forms = {code: windows.encode(code) for code in ["utf-8-sig", "utf-16", "utf-16-be"]}
        for name, pack in PACKERS.items():
            forms[name] = pack(GAME)
            forms[name + " of UTF-16"] = pack(windows.encode("utf-16"))
            forms[name + " in parts"] = pack(GAME[:50]) + pack(b"") + pack(GAME[50:])
        expected = self.run_tool("solve", ARBITER).stdout
        for name, content in forms.items():
            with self.subTest(name):
                self.assertEqual(self.run_tool("solve", self.write("game", content)).stdout,
                                 expected)
                self.assertEqual(self.run_tool("solve", "-", input=content).stdout, expected)

    def test_packed_files_that_are_cut_anywhere_are_refused(self):
        # Any part of this text is a game, so only the packing can tell.
        for name, pack in PACKERS.items():
            first = pack(b"0 0 0 0;")
            packed = first + pack(b"1 1 1 1;")
            for size in set(range(6, len(packed))) - {len(first)}:
                with self.subTest(name, size=size):
                    self.assert_fails(2, f"<stdin>: the {name} data is cut off or damaged",
                                      "solve", "-", input=packed[:size])

    def test_large_packed_files(self):
        game = self.run_tool("generate", "sparse-few", 15000).stdout
        expected = self.run_tool("solve", "-", input=game).stdout
        for name, pack in PACKERS.items():
            with self.subTest(name):
                packed = pack(game)
                self.assertEqual(self.run_tool("solve", self.write("game", packed)).stdout,
                                 expected)
                self.assert_fails(2, "cut off or damaged", "solve", self.write("game", packed[:-3]))
                damaged = packed[:-5] + bytes([packed[-5] ^ 1]) + packed[-4:]
                self.assert_fails(2, "cut off or damaged", "solve", self.write("game", damaged))
        self.write("early_error", gzip.compress(b"x" + 9 * game, 1))
        self.assert_fails(2, "line 1: ", "solve", "early_error")

    def test_a_file_of_another_kind_is_told_its_command(self):
        for content in [AUTOMATON, b"/* note */" + AUTOMATON, gzip.compress(AUTOMATON),
                        AUTOMATON.decode().encode("utf-16")]:
            self.assert_fails(2, "use 'bgl-games streett'", "solve", "-", input=content)
        for content in [GAME, b"\n0 0 0 0;"]:
            self.assert_fails(2, "use 'bgl-games solve'", "streett", "-", input=content)
        self.assert_fails(2, "in that order", "verify", "-", ARBITER, input=b"paritysol 0; 0 0;")
        self.assert_fails(2, "this is a game, not a solution", "verify", ARBITER, ARBITER)

    def test_what_cannot_be_read_is_named(self):
        self.assert_fails(2, "missing.pg: cannot open: No such file", "solve", "missing.pg")
        self.assert_fails(2, ".: cannot read: Is a directory", "solve", ".")
        self.assert_fails(2, "zstd and zip files are not read", "solve", "-", input=b"PK\3\4")
        self.write("bad.pg", b"0 0 0 0;\n1 0 2 0;")
        self.assert_fails(2, "bad.pg: line 2: expected an owner", "solve", "bad.pg")


@unittest.skipUnless(DATA.is_dir(), "GRAPH_GAMES_DATA names no folder")
class RealFiles(ToolCase):
    def test_forms(self):
        for row in expected_rows("parity-forms"):
            path = DATA / "parity-forms" / row["file"]
            kind, _, detail = row["result"].partition(":")
            with self.subTest(row["file"]):
                if kind == "error":
                    self.assert_fails(2, f"{path}:{detail}", "solve", path)
                else:
                    solution = self.run_tool("solve", path, "--verify").stdout
                    self.assertEqual(won_by_even(solution), [int(v) for v in detail.split()])

    def test_games(self):
        for row in expected_rows("parity"):
            with self.subTest(row["file"]):
                path = DATA / "parity" / row["file"]
                result = self.run_tool("solve", path, "--verify", "--stats")
                stats = json.loads(result.stderr)
                even = won_by_even(result.stdout)
                self.assertEqual(
                    [stats["vertices"], stats["edges"], len(even), 0 if 0 in even else 1],
                    [int(row[key])
                     for key in ["vertices", "edges", "won_by_even", "winner_of_vertex_0"]])
