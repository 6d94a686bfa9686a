"""Compiles each source and header alone, since in a unity batch a file gets the includes of those before it.

Usage: check_includes.py BUILD [FILE_OR_FOLDER...]

Third-party headers are precompiled, and a file is given only those that it reads anyway. Clean results are
remembered by content.
"""

import hashlib
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from sources import CACHE, CLANG, Source, Tree, in_parallel, stamp_of

# A header that fewer files name is not worth precompiling.
FEWEST_USERS = 4
# Writing a precompiled header takes about as long as parsing it so many times.
COST_OF_PRECOMPILING = 2
# Eigen declares inverse() and its like in <Eigen/Core>, and defines them in other headers.
DIAGNOSTICS = ("-Wno-everything", "-Wsystem-headers", "-Werror=undefined-inline", "-ferror-limit=3", "-fno-caret-diagnostics")

Headers = frozenset[str]


@dataclass(frozen=True)
class Unit:
    source: Source
    libraries: Headers
    stamp: Path


def opening_includes(text: str) -> list[str]:
    """With their brackets or quotes. Any later one may depend on a condition or a macro."""
    opening = re.match(r"(?:\s*(?://.*|#pragma once|#include .*))*", text)
    return re.findall(r'^#include ([<"].*?[>"])', opening[0] if opening else "", re.M)


def library_flags(source: Source) -> tuple[str, ...]:
    """Without those that only the project's own files heed, so that more targets share their headers."""
    return tuple(flag for flag in source.flags if not re.match(r"-DCOVARIA_|-I.*_autogen/", flag))


class Libraries:
    """Which of the third-party headers of some files to precompile together. The files share their flags."""

    def __init__(self, units: Sequence[Unit]) -> None:
        self.flags = library_flags(units[0].source)
        users = Counter(name for unit in units for name in unit.libraries)
        common = sorted(name for name, count in users.items() if count >= FEWEST_USERS)
        self._reads = {name: self._files_read(name) for name in common}
        self._sizes = {file: Path(file).stat().st_size for files in self._reads.values() for file in files}
        self._weights = self._choose(Counter(self._implied_by(unit.libraries) for unit in units))

    def best_for(self, names: Headers) -> Headers:
        within = self._implied_by(names)
        return max((chosen for chosen in self._weights if chosen <= within), key=self._weights.__getitem__)

    def allows(self, names: Headers, chosen: Headers) -> bool:
        return chosen <= self._implied_by(names)

    def _files_read(self, name: str) -> frozenset[str]:
        run = subprocess.run([CLANG, *self.flags, "-M", "-x", "c++", "-"], input=f"#include {name}\n", capture_output=True, text=True, check=False)
        files = {str(Path(file).resolve()) for file in re.findall(r"(?<!\S)/\S+", run.stdout)}
        # Qt's <QWidget> only includes qwidget.h, which is the name that its other headers use.
        forwards = {file for file in files if name == f"<{Path(file).name}>" and re.fullmatch(rb'#include "\w+\.h".*\s*', Path(file).read_bytes())}
        return frozenset(files - forwards)

    def _files_of(self, names: Headers) -> frozenset[str]:
        return frozenset[str]().union(*(self._reads.get(name, ()) for name in names))

    def _implied_by(self, names: Headers) -> Headers:
        """The common headers that would add nothing to these."""
        files = self._files_of(names)
        return frozenset(name for name, reads in self._reads.items() if reads and reads <= files)

    def _choose(self, needs: Counter[Headers]) -> dict[Headers, int]:
        """Greedily, for as long as one more saves more bytes of parsing than it costs."""
        candidates = sorted({*needs, *(one & other for one, other in combinations(needs, 2))}, key=sorted)
        weights = {names: sum(self._sizes[file] for file in self._files_of(names)) for names in candidates}
        served = {names: [need for need in needs if names <= need] for names in candidates}
        spared = dict.fromkeys(needs, 0)

        def gain(names: Headers) -> int:
            return sum(needs[need] * max(weights[names] - spared[need], 0) for need in served[names]) - COST_OF_PRECOMPILING * weights[names]

        chosen = {Headers(): 0}
        while gain(best := max(candidates, key=gain)) > 0:
            chosen[best] = weights[best]
            spared.update({need: max(spared[need], weights[best]) for need in served[best]})
        return chosen


class IncludeCheck:
    def __init__(self, tree: Tree, scratch: Path, cache: Path = CACHE) -> None:
        self.tree = tree
        self.scratch = scratch
        self.cache = cache
        self.compiled = 0
        self.precompiled = 0
        packages = subprocess.run(["dpkg-query", "--show", "*-dev", "clang-*"], capture_output=True, check=True).stdout
        self._tools = hashlib.sha256(packages + Path(__file__).read_bytes()).digest()
        self._digests = {path: hashlib.sha256(bytes(path.relative_to(tree.root)) + text.encode()).digest() for path, text in tree.texts.items()}
        self._openings = {path: opening_includes(text) for path, text in tree.texts.items()}
        self._libraries: dict[Path, Headers] = {}
        # What moc writes is not the file's own, and need not have been built.
        for text in tree.texts.values():
            for name in re.findall(r'#include "(\w+\.moc)"', text):
                (scratch / name).touch()

    def faults(self, sources: Sequence[Source]) -> dict[Path, str]:
        groups: dict[frozenset[str], list[Unit]] = {}
        for source in sources:
            if not (unit := self._unit_of(source)).stamp.exists():
                groups.setdefault(frozenset(library_flags(source)), []).append(unit)
        faults: dict[Path, str] = {}
        for units, libraries in zip(groups.values(), in_parallel(Libraries, groups.values())):
            faults |= self._check_group(units, libraries)
        return faults

    def _libraries_of(self, path: Path) -> Headers:
        if path not in self._libraries:
            self._libraries[path] = Headers()  # Ends a circle of includes.
            own = [self.tree.find(name[1:-1], path) for name in self._openings[path] if name[0] == '"']
            named = Headers(name for name in self._openings[path] if name[0] == "<")
            self._libraries[path] = named.union(*(self._libraries_of(header) for header in own if header))
        return self._libraries[path]

    def _unit_of(self, source: Source) -> Unit:
        seen = b"".join(sorted(self._digests[path] for path in self.tree.seen_by(source.path)))
        content = self._tools + self._digests[source.path] + seen + " ".join(source.flags).encode()
        return Unit(source, self._libraries_of(source.path), stamp_of(content, self.tree.root, self.cache))

    def _first_header_of(self, unit: Unit) -> Path | None:
        names = self._openings[unit.source.path]
        return self.tree.find(names[0][1:-1], unit.source.path) if names else None

    def _check_group(self, units: Sequence[Unit], libraries: Libraries) -> dict[Path, str]:
        given = {unit: libraries.best_for(unit.libraries) for unit in units}
        needed = [names for names in set(given.values()) if names]
        files = dict(zip(needed, in_parallel(lambda names: self._precompile(names, libraries.flags), needed)))
        self.precompiled += len(files)

        def compile_all(some: Sequence[Unit]) -> dict[Path, str]:
            self.compiled += len(some)
            errors = in_parallel(lambda unit: self._compile(unit, files.get(given[unit])), some)
            return {unit.source.path: error for unit, error in zip(some, errors) if error}

        headers = {unit.source.path: unit for unit in units if unit.source.path.suffix == ".h"}
        sources = [unit for unit in units if unit.source.path not in headers]
        faults = compile_all(sources)
        for unit in sources:
            # A source vouches for its first header, unless it was given more than that header includes.
            first = self._first_header_of(unit)
            if first in headers and unit.source.path not in faults and libraries.allows(headers[first].libraries, given[unit]):
                headers.pop(first).stamp.touch()
        faults |= compile_all(list(headers.values()))
        for file in files.values():
            file.unlink()
        return faults

    def _precompile(self, names: Headers, flags: Sequence[str]) -> Path:
        text = "".join(f"#include {name}\n" for name in sorted(names))
        header = self.scratch / f"{hashlib.sha256(text.encode()).hexdigest()}.h"
        header.write_text(text)
        file = header.with_suffix(".pch")
        subprocess.run([CLANG, *flags, "-w", "-fpch-instantiate-templates", "-x", "c++-header", header, "-o", file], check=True)
        return file

    def _compile(self, unit: Unit, precompiled: Path | None) -> str:
        command = [CLANG, f"-I{self.scratch}", *unit.source.flags, *DIAGNOSTICS, "-fsyntax-only"]
        command += ["-include-pch", str(precompiled)] if precompiled else []
        command += ["-x", "c++-header" if unit.source.path.suffix == ".h" else "c++", str(unit.source.path)]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        if run.returncode != 0:
            return run.stderr or f"{CLANG} ended with status {run.returncode}.\n"
        unit.stamp.touch()
        return ""


def main() -> int:
    tree = Tree(Path(sys.argv[1]).resolve())
    wanted = [Path(name).resolve() for name in sys.argv[2:]] or [tree.root]
    sources = [source for source in tree.sources + tree.headers if any(map(source.path.is_relative_to, wanted))]
    with tempfile.TemporaryDirectory() as scratch:
        check = IncludeCheck(tree, Path(scratch))
        faults = check.faults(sources)
    for path, errors in sorted(faults.items()):
        print(f"{path.relative_to(tree.root)} does not compile alone:\n{errors}")
    print(f"Includes: {len(sources)} files, {check.compiled} compiled with {check.precompiled} precompiled headers, {len(faults)} with faults.")
    return 1 if faults or not sources else 0


if __name__ == "__main__":
    sys.exit(main())
