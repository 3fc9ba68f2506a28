# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The manual's checks must fail on each fault that they are there for."""

import shutil
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "libs/graph_games/scripts"))
import check_manual  # noqa: E402

HEADER = """
#ifndef BOOST_GRAPH_GAMES_A_HPP
#define BOOST_GRAPH_GAMES_A_HPP
#define BOOST_GRAPH_GAMES_FLAG 1
namespace boost::graph::games
{
namespace detail { struct hidden {}; }
enum class side { left, right };
template <class Graph, class Map = detail::hidden>
std::optional<side> solve(const Graph& g, Map map = Map()) { int local = 0; }
struct result { int member; void method() {} };
using answer = result;
inline constexpr int limit = 3;
}
namespace boost { inline int num_vertices(int) { return 0; } }
#endif
"""


class FolderTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)


class Links(FolderTest):
    def problems(self, markup):
        self.write("outside.html", "")
        self.write("site/index.html", '<h2 id="top">')
        self.write("site/reference/page.html", '<p id="here">' + markup)
        return list(check_manual.broken_links(self.folder / "site"))

    def test_sound_links_pass(self):
        for address in ["../index.html", "../index.html#top", "#here", "https://www.boost.org/"]:
            self.assertEqual(self.problems(f'<a href="{address}">'), [])

    def test_each_fault_is_named(self):
        for markup, message in [('<a href="index.html">', "no file"),
                                ('<a href="../../outside.html">', "no file"),
                                ('<img src="game.svg">', "no file"),
                                ('<a href="../index.html#bottom">', "no anchor"),
                                ('<a href="#top">', "no anchor"),
                                ('<link href="https://example.org/font.css">', "network")]:
            with self.subTest(markup):
                [problem] = self.problems(markup)
                self.assertIn(message, problem)
                self.assertIn("reference/page.html", problem)

    def test_markdown(self):
        self.write("doc/a.adoc", "")
        self.write("README.md", "[a](doc/a.adoc) [b](doc/b.adoc)\n```\nf[0](x)\n```\n")
        [problem] = check_manual.broken_markdown_links(self.folder)
        self.assertIn("doc/b.adoc", problem)


@unittest.skipUnless(shutil.which("ctags-universal"), "needs universal-ctags")
class Names(FolderTest):
    def test_only_public_names_are_found(self):
        self.write("boost/a.hpp", HEADER)
        self.assertEqual(set(check_manual.public_names(self.folder / "boost")),
                         {"BOOST_GRAPH_GAMES_FLAG", "side", "solve", "result", "answer", "limit"})

    def test_a_mention_is_not_a_page(self):
        self.write("boost/a.hpp", HEADER)
        self.write("reference/solve.adoc",
                   "= side, result\n:names: answer, BOOST_GRAPH_GAMES_FLAG\n\nSee limit.\n")
        [problem] = check_manual.undocumented_names(self.folder / "boost",
                                                    self.folder / "reference")
        self.assertIn("limit is public but has no page", problem)
