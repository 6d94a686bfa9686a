"""Fails if two files give one name two meanings, which neither a unity build nor the linker need notice.

Usage: check_names.py BUILD

In a unity batch, a name that one source keeps to itself overloads or hides that of another, and which sources
share a batch changes with each new file. Of two definitions in static libraries, the linker takes either.
"""

import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from declarations import Declaration, Declarations
from sources import Source, Tree


@dataclass(frozen=True)
class Name:
    source: Source
    declared: Declaration
    scope: tuple[str, ...]  # As lookup sees it, without inline namespaces.

    def __str__(self) -> str:
        return "::".join([*self.declared.scope, self.declared.name])


def key_of(declared: Declaration) -> str:
    """Operators are meant to be overloaded."""
    return declared.name if declared.name.isidentifier() else declared.name + declared.detail


def link_together(one: str, other: str) -> bool:
    """Two programs never do."""
    return one == other or one.startswith("covaria_") or other.startswith("covaria_")


def encloses(outer: tuple[str, ...], inner: tuple[str, ...]) -> bool:
    return inner[: len(outer)] == outer


class NameCheck:
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.files: dict[Path, Declarations] = {}
        for path, text in tree.texts.items():
            try:
                self.files[path] = Declarations(text)
            except ValueError as error:
                raise ValueError(f"{path}: {error}") from None
        inline = {scope for file in self.files.values() for scope in file.inline_namespaces}
        self.names: dict[str, list[Name]] = defaultdict(list)
        for source in tree.sources + tree.headers:
            for declared in self.files[source.path].found:
                scope = tuple(part for k, part in enumerate(declared.scope) if declared.scope[: k + 1] not in inline)
                if declared.name != "main":
                    self.names[key_of(declared)].append(Name(source, declared, scope))

    def faults(self) -> list[str]:
        faults = set()
        for names in self.names.values():
            for one, other in combinations(names, 2):
                if one.source.path != other.source.path:
                    faults.add(self._redefinition(one, other) or self._clash(one, other) or self._clash(other, one))
        return sorted(faults - {""})

    def _place(self, name: Name) -> str:
        return f"{name.source.path.relative_to(self.tree.root)}:{name.declared.line}"

    def _redefinition(self, one: Name, other: Name) -> str:
        both = (one.declared, other.declared)
        if (
            all(declared.defines and not declared.internal and declared.kind != "alias" for declared in both)
            and (str(one), one.declared.detail) == (str(other), other.declared.detail)
            and link_together(one.source.target, other.source.target)
        ):
            return f"{self._place(one)} and {self._place(other)} both define {one}{one.declared.detail}."
        return ""

    def _is_private(self, name: Name) -> bool:
        """A source has it, and no header tells of it."""
        seen = self.tree.seen_by(name.source.path) - {name.source.path}
        told = any(str(name) == str(other) for other in self.names[key_of(name.declared)] if other.source.path in seen)
        return name.source.path.suffix == ".cpp" and (name.declared.internal or not told)

    def _clash(self, own: Name, other: Name) -> str:
        same_alias = own.declared.kind == "alias" and own.declared.detail == other.declared.detail
        if same_alias or not self._is_private(own):
            return ""
        target = own.source.target
        public = other.source.path.suffix == ".h"
        if other.source.target == target and (public or self._is_private(other)):
            if encloses(other.scope, own.scope):
                return f"{self._place(own)} has its own {own}, which meets that of {self._place(other)} in {target}."
        elif public and (user := self._user_of(other, own)):
            return f"{self._place(own)} has its own {own}, which hides or overloads that of {self._place(other)} for {user}."
        return ""

    def _user_of(self, public: Name, rival: Name) -> Path | None:
        """A source of the rival's target that names another target's, and would find the rival too."""
        for source in self.tree.sources:
            seen = self.tree.seen_by(source.path)
            if source.target != rival.source.target or source == rival.source or public.source.path not in seen:
                continue
            used = {namespace for path in seen for namespace in self.files[path].namespaces_used}
            in_sight = encloses(public.scope, rival.scope) or used.intersection(public.scope[-1:])
            if in_sight and public.declared.name in self.files[source.path].bare_names:
                return source.path.relative_to(self.tree.root)
        return None


def symbols_defined_twice(tree: Tree) -> Iterator[str]:
    """The objects also know members, and signatures that are spelled in two ways."""
    targets = {source.object_file: source.target for source in tree.sources if source.object_file}
    homes: dict[str, Path] = {}
    for file, target in targets.items():
        listing = subprocess.run(["nm", "--defined-only", "--extern-only", "--demangle", file], stdout=subprocess.PIPE, text=True, check=True)
        for symbol in sorted(set(re.findall(r"^\w+ [BDRT] (.*)", listing.stdout, re.M)) - {"main"}):
            if (home := homes.setdefault(symbol, file)) != file and link_together(targets[home], target):
                yield f"{targets[home]} ({home.name}) and {target} ({file.name}) both define the symbol {symbol}."


def main() -> int:
    tree = Tree(Path(sys.argv[1]).resolve())
    check = NameCheck(tree)
    faults = [*check.faults(), *symbols_defined_twice(tree)]
    print(*faults, f"Names: {len(check.names)} in {len(check.files)} files, {len(faults)} clashes.", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
