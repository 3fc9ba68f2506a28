# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Finds broken links in the manual, and public names that have no page."""

import re
import subprocess
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from typing import Optional
from urllib.parse import unquote, urlsplit

NAMESPACE = "boost::graph::games"


class Page(HTMLParser):
    """The anchors of an HTML file, its links, and the addresses that it loads."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors: set[str] = set()
        self.links: list[str] = []
        self.loads: list[str] = []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, Optional[str]]]) -> None:
        for name, value in attrs:
            if name == "id":
                self.anchors.add(value or "")
            elif name in ("href", "src", "data"):
                (self.links if tag == "a" else self.loads).append(value or "")


def broken_links(site: Path) -> Iterator[str]:
    """Links to the web are not followed, but no page may load anything from there."""
    site = site.resolve()
    pages = {path: Page(path) for path in sorted(site.rglob("*.html"))}
    for path, page in pages.items():
        place = path.relative_to(site)
        for address in page.links + page.loads:
            parts = urlsplit(address)
            if parts.scheme or parts.netloc:
                if address in page.loads:
                    yield f"{place}: loads {address} from the network"
                continue
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            if not target.is_file() or site not in target.parents:
                yield f"{place}: the link to {address} leads to no file of the manual"
            elif parts.fragment and target in pages:
                if unquote(parts.fragment) not in pages[target].anchors:
                    yield f"{place}: the link to {address} leads to no anchor"


def broken_markdown_links(folder: Path) -> Iterator[str]:
    for path in sorted(folder.glob("*.md")):
        prose = re.sub(r"```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"),
                       flags=re.DOTALL)
        for address in re.findall(r"\]\(([^)\s]+)", prose):
            parts = urlsplit(address)
            if not parts.scheme and not (folder / unquote(parts.path)).exists():
                yield f"{path.name}: the link to {address} leads to no file"


def public_names(headers: Path) -> dict[str, str]:
    """Maps each macro, and each name of the namespace outside `detail`, to its header."""
    listing = subprocess.run(
        ["ctags-universal", "--options=NONE", "--quiet", "--recurse", "--languages=C++",
         "--kinds-C++=cdfgpstuvx", "-x", "--_xformat=%N\t%K\t%p\t%s\t%F", str(headers)],
        check=True, capture_output=True, encoding="utf-8").stdout
    names = {}
    for name, kind, scope_kind, scope, header in (row.split("\t") for row in listing.splitlines()):
        if kind == "macro":
            is_public = not name.endswith("_HPP") and "_DETAIL_" not in name
        else:
            is_public = (scope_kind == "namespace" and scope.startswith(NAMESPACE)
                         and "detail" not in scope.split("::") and not name.startswith("operator "))
        if is_public:
            names[name] = header
    return names


def names_on(page: Path) -> set[str]:
    """A page covers the names in its file name, its title and its `:names:` attribute."""
    lines = re.findall(r"^(?:= |:names:)(.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {page.stem, *re.findall(r"\w+", " ".join(lines))}


def undocumented_names(headers: Path, reference: Path) -> Iterator[str]:
    covered = {name for page in reference.glob("*.adoc") for name in names_on(page)}
    names = public_names(headers)
    if not names:
        yield f"{headers}: ctags found no public name"
    for name, header in sorted(names.items()):
        if name not in covered:
            yield (f"{header}: {name} is public but has no page: write doc/reference/{name}.adoc, "
                   "or add it to the :names: line of the page that describes it")
