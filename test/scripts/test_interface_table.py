# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""A new public function or engine must join the tests that hold all of them to the same rules."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADERS = ROOT / "boost/graph/games"
DEFINITION = re.compile(r"^template <[^{;]*?>\n([^{;(]*?)\b(\w+)\((.*?)\)\n\{", re.M | re.S)
# The games of the tables have no clocks. timed_interface_test.cpp holds these to the same rules.
TIMED = {"solve_timed_game", "verify_timed_strategy"}


def public_functions():
    """The result, name and parameters of each function template outside `detail`."""
    for header in sorted(HEADERS.glob("*.hpp")):
        text = header.read_text(encoding="utf-8").partition("\nnamespace boost\n")[0]
        text = re.sub(r"^namespace detail\n\{\n\n.*?^\} // namespace detail\n", "", text,
                      flags=re.M | re.S)
        yield from DEFINITION.findall(text)


class InterfaceTable(unittest.TestCase):
    def test_every_function_on_a_graph_is_in_the_table(self):
        table = (ROOT / "test/support/function_table.hpp").read_text(encoding="utf-8")
        names = {name for _, name, parameters in public_functions()
                 if parameters.lstrip().startswith("const Graph")}
        self.assertGreater(len(names), 45)
        # That one solves nothing: it only turns actions into marks.
        missing = {name for name in names if f"games::{name}(" not in table} - {"fairness_pairs"}
        self.assertEqual(missing - TIMED, set())

    def test_every_solver_of_games_has_a_short_form_in_its_table(self):
        table = (ROOT / "test/support/short_forms.hpp").read_text(encoding="utf-8")
        names = {name for _, name, _ in public_functions() if name.endswith("_game")}
        self.assertGreater(len(names), 15)
        self.assertEqual({name for name in names if f"games::{name}(" not in table} - TIMED,
                         set())

    def test_no_result_has_a_hidden_type(self):
        # The value of a fold is the user's own type.
        hidden = {name for result, name, _ in public_functions()
                  if re.search(r"\bauto\b|detail::", result)} - {"evaluate_condition"}
        self.assertEqual(hidden, set())

    def test_every_engine_is_called_from_the_headers_alone(self):
        program = (ROOT / "test/header_only/every_engine.cpp").read_text(encoding="utf-8")
        engines = {entry.parent.name for entry in HEADERS.glob("detail/*/entry.hpp")}
        self.assertEqual(set(re.findall(r'check\(\s*"(\w+)"', program)), engines)

    def test_src_defines_what_the_headers_declare(self):
        def instances(macro, paths):
            return sorted("".join(found.split()).removeprefix("acceptance::") for path in paths
                          for found in re.findall(rf"^BOOST_GRAPH_GAMES_DETAIL_{macro}\((.*?)\);",
                                                  path.read_text(encoding="utf-8"), re.M | re.S))
        declared = instances("COMPILED", HEADERS.rglob("*.hpp"))
        self.assertGreater(len(declared), 20)
        self.assertEqual(instances("DEFINE", [HEADERS / "src.hpp"]), declared)
